package org.undertone.product;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A real Slurm of one node with two processors, on this machine and with a key of its own. */
final class Cluster implements AutoCloseable {
  private static final String CONFIGURATION =
      """
      ClusterName=test
      SlurmctldHost=localhost(%2$s)
      SlurmctldPort=%3$d
      SlurmdPort=%4$d
      SlurmUser=%5$s
      SlurmdUser=%5$s
      AuthInfo=socket=%1$s/munge.socket
      StateSaveLocation=%1$s
      SlurmdSpoolDir=%1$s/spool
      SlurmctldPidFile=%1$s/slurmctld.pid
      SlurmdPidFile=%1$s/slurmd.pid
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      SlurmdParameters=config_overrides
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SchedulerParameters=batch_sched_delay=0,sched_interval=1
      MpiDefault=none
      MailProg=/bin/true
      NodeName=node NodeHostname=localhost NodeAddr=%2$s CPUs=2
      PartitionName=all Nodes=node Default=YES State=UP
      PartitionName=closed Nodes=node State=DOWN
      """;

  private final Path folder;
  private final Deque<Program> daemons = new ArrayDeque<>();

  Cluster(Path folder) {
    this.folder = folder;
  }

  void start() throws Exception {
    Product.need(
        Stream.of("munged", "slurmctld", "slurmd", "sbatch")
            .allMatch(name -> find(name).isPresent()),
        "Slurm: slurmctld, slurmd, slurm-client and munge");
    Path key =
        Files.createFile(
            folder.resolve("munge.key"),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    byte[] secret = new byte[128];
    new SecureRandom().nextBytes(secret);
    Files.write(key, secret);
    Files.createDirectory(folder.resolve("spool"));
    configure();
    daemon(
        "munged",
        "--foreground",
        "--force",
        "--key-file=" + key,
        "--socket=" + folder.resolve("munge.socket"),
        "--pid-file=" + folder.resolve("munge.pid"),
        "--seed-file=" + folder.resolve("munge.seed"));
    await("munged", () -> Files.exists(folder.resolve("munge.socket")));
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D", "-N", "node");
    await(
        "the node",
        () -> {
          Program info =
              Program.start(folder, environment(), "sinfo", "-h", "-p", "all", "-o", "%t");
          return info.exitCode() == 0 && info.out().strip().equals("idle");
        });
  }

  private void configure() throws IOException {
    // Slurm can be told to listen on the host name's address alone, but on no other.
    InetAddress own = InetAddress.getLocalHost();
    InetAddress address = own.isLoopbackAddress() ? own : InetAddress.getLoopbackAddress();
    try (var one = new ServerSocket(0, 1, address);
        var other = new ServerSocket(0, 1, address)) {
      Files.writeString(
          folder.resolve("slurm.conf"),
          String.format(
                  Locale.ROOT,
                  CONFIGURATION,
                  folder,
                  address.getHostAddress(),
                  one.getLocalPort(),
                  other.getLocalPort(),
                  System.getProperty("user.name"))
              + (own.isLoopbackAddress()
                  ? "CommunicationParameters=NoCtldInAddrAny,NoInAddrAny\n"
                  : ""));
    }
  }

  private void await(String what, Callable<Boolean> ready) throws Exception {
    Program.await(
        what,
        () -> {
          for (Program daemon : daemons) {
            if (!daemon.process().isAlive()) {
              throw new IllegalStateException("A daemon ended: " + daemon.err());
            }
          }
          return ready.call();
        });
  }

  private void daemon(String name, String... arguments) throws IOException {
    daemons.push(
        Program.start(
            folder,
            environment(),
            Stream.concat(Stream.of(find(name).orElseThrow()), Stream.of(arguments)).toArray()));
  }

  private static Optional<Path> find(String program) {
    return Stream.of(
            (System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator))
        .map(place -> Path.of(place, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Points Slurm's commands at this cluster. */
  Map<String, String> environment() {
    return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
  }

  /** What one of Slurm's commands prints. */
  String ask(Object... command) throws IOException, InterruptedException {
    return Program.start(folder, environment(), command).out().strip();
  }

  @Override
  public void close() throws IOException, InterruptedException {
    for (Program daemon : daemons) {
      daemon.close();
    }
  }
}
