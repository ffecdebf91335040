package org.undertone.core.internal.parts;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Stores finished parts every few seconds, so that a short run writes nothing. */
public final class Checkpoints {
  private static final long INTERVAL_NS = 2_000_000_000L;

  private final JobFolder folder;
  private final int stage;
  private final List<Part> waiting = new ArrayList<>();
  private long lastStored = System.nanoTime();

  public Checkpoints(JobFolder folder, int stage) {
    this.folder = folder;
    this.stage = stage;
  }

  public void add(Part part) {
    boolean due;
    synchronized (this) {
      waiting.add(part);
      due = System.nanoTime() - lastStored > INTERVAL_NS;
    }
    if (due) {
      flush();
    }
  }

  /** Stores the rest, if the run is long enough for some to have been stored. */
  public void flushIfBegun() {
    if (Files.isDirectory(folder.path())) {
      flush();
    }
  }

  public void flush() {
    List<Part> parts;
    synchronized (this) {
      parts = List.copyOf(waiting);
      waiting.clear();
      lastStored = System.nanoTime();
    }
    if (!parts.isEmpty()) {
      folder.store(stage, parts);
    }
  }
}
