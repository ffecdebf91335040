package org.undertone.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.undertone.core.UserFolders;

/**
 * The folder in which the framework keeps its wiring and its registry of extensions. Each process
 * has its own, so any number can run at once. It starts as a copy of a snapshot in the user's
 * cache, which is named after all that went into it and is never changed once it is there.
 */
final class FrameworkState implements AutoCloseable {
  private static final List<String> KEPT = List.of("org.eclipse.osgi", "org.eclipse.core.runtime");

  /** Unpacked libraries and the bundles' own data are not part of a snapshot. */
  private static final List<String> LEFT_OUT = List.of(".cp", "data");

  private static final String SIZE_FILE = "size";
  private static final Duration LIFE = Duration.ofDays(14);

  private final File snapshot;
  private final File folder;

  private FrameworkState(File snapshot, File folder) {
    this.snapshot = snapshot;
    this.folder = folder;
  }

  /** For these bundles, as they are now, on this JVM. */
  static FrameworkState of(List<File> bundles) throws IOException {
    var state =
        new FrameworkState(
            UserFolders.cache().resolve("framework").resolve(key(bundles)).toFile(),
            Files.createTempDirectory("undertone-").toFile());
    // An interrupted command still writes its results, so its files must outlast every hook.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> deleteOnExit(state.folder)));
    state.restore();
    return state;
  }

  Path folder() {
    return folder.toPath();
  }

  private static String key(List<File> bundles) {
    var text = new StringBuilder(System.getProperty("java.home"));
    text.append(System.getProperty("java.vm.version")).append(System.getProperty("os.arch"));
    text.append(ModuleLayer.boot().modules().size()).append(Locale.getDefault());
    for (File bundle : bundles) {
      List<File> parts =
          bundle.isDirectory()
              ? List.of(new File(bundle, "META-INF/MANIFEST.MF"), new File(bundle, "plugin.xml"))
              : List.of(bundle);
      for (File part : parts) {
        text.append(part).append(' ').append(part.length()).append(' ').append(part.lastModified());
      }
    }
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    var high = new CRC32();
    var low = new CRC32C();
    high.update(bytes);
    low.update(bytes);
    return Long.toHexString(high.getValue() << 32 | low.getValue());
  }

  private void restore() {
    if (!snapshot.isDirectory()) {
      return;
    }
    try {
      String expected = Files.readString(new File(snapshot, SIZE_FILE).toPath());
      if (!expected.equals(Long.toString(copyKept(snapshot, folder)))) {
        throw new IOException("The snapshot is incomplete");
      }
    } catch (IOException e) {
      // The framework builds its state anew, and that becomes the snapshot.
      for (File part : children(folder)) {
        delete(part);
      }
      delete(snapshot);
    }
  }

  /** Makes the snapshot, once the framework has stopped. Without one, starts are only slower. */
  void keep() {
    File snapshots = snapshot.getParentFile();
    try {
      Path draft = Files.createTempDirectory(Files.createDirectories(snapshots.toPath()), "draft");
      try {
        Files.writeString(
            draft.resolve(SIZE_FILE), Long.toString(copyKept(folder, draft.toFile())));
        Files.move(draft, snapshot.toPath(), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        delete(draft.toFile());
      }
    } catch (IOException e) {
      // Another process was first, or the cache cannot be written.
      return;
    }
    for (File other : children(snapshots)) {
      if (System.currentTimeMillis() - other.lastModified() > LIFE.toMillis()) {
        delete(other);
      }
    }
  }

  /** Returns the number of bytes. */
  private static long copyKept(File from, File to) throws IOException {
    long size = 0;
    for (String name : KEPT) {
      size += copy(new File(from, name), new File(to, name));
    }
    return size;
  }

  private static long copy(File from, File to) throws IOException {
    if (!from.isDirectory()) {
      return Files.size(Files.copy(from.toPath(), to.toPath()));
    }
    Files.createDirectory(to.toPath());
    long size = 0;
    for (File child : children(from)) {
      if (!LEFT_OUT.contains(child.getName())) {
        size += copy(child, new File(to, child.getName()));
      }
    }
    return size;
  }

  private static File[] children(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    return children == null ? new File[0] : children;
  }

  private static void delete(File file) {
    for (File child : children(file)) {
      delete(child);
    }
    if (!file.delete() && file.exists()) {
      file.deleteOnExit();
    }
  }

  /** The JVM deletes in the reverse order. */
  private static void deleteOnExit(File file) {
    file.deleteOnExit();
    // The framework put its markers on the list first, so they would outlast their folders.
    if (file.getName().endsWith(".instance")) {
      delete(file);
    }
    for (File child : children(file)) {
      deleteOnExit(child);
    }
  }

  @Override
  public void close() {
    delete(folder);
  }
}
