package org.undertone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that a test has started, with what it prints kept in files. */
record Program(Process process, Path outFile, Path errFile) implements AutoCloseable {
  /** Only a hang takes this long. */
  private static final int PATIENCE_S = 300;

  /** Each argument is given as its text. */
  static Program start(Path folder, Map<String, String> environment, Object... command)
      throws IOException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    var builder =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    return new Program(builder.start(), out, err);
  }

  /** A value for PATH that has what the launcher needs of the system, and no Java. */
  static String pathWithoutJava(Path scratch) throws IOException, InterruptedException {
    Path folder = Files.createDirectory(scratch.resolve("path"));
    String link =
        "for t in bash cksum dirname grep locale readlink; do cp $(command -v $t) path; done";
    start(scratch, Map.of(), "sh", "-ec", link).out();
    return folder.toString();
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_S);
    while (!condition.call()) {
      assertTrue(System.nanoTime() < deadline, "Gave up waiting for " + what);
      Thread.sleep(50);
    }
  }

  int exitCode() throws IOException, InterruptedException {
    assertTrue(process.waitFor(PATIENCE_S, TimeUnit.SECONDS), "It did not end: " + err());
    return process.exitValue();
  }

  /** What it printed, once it has succeeded. */
  String out() throws IOException, InterruptedException {
    int code = exitCode();
    assertEquals(0, code, code == 0 ? "" : Files.readString(outFile) + err());
    return Files.readString(outFile);
  }

  /** So far. */
  String err() throws IOException {
    return Files.readString(errFile);
  }

  @Override
  public void close() throws IOException, InterruptedException {
    process.destroy();
    exitCode();
  }
}
