package org.undertone.formats.internal.waveform;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.undertone.core.InputException;
import org.undertone.core.io.SafeFiles;

/** An open file, read through a buffer that moves to wherever bytes are wanted. For one thread. */
final class FileWindow implements AutoCloseable {
  private static final int READ_AHEAD_BYTES = 1 << 15;

  private final Path path;
  private final RandomAccessFile file;
  private final long size;
  private byte[] bytes = new byte[0];
  private long start;
  private int filled;

  FileWindow(Path path) {
    this.path = path;
    size = path.toFile().length();
    try {
      file = new RandomAccessFile(path.toFile(), "r");
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  long size() {
    return size;
  }

  /** Big-endian bytes, numbered from 0, that hold until the next call. */
  ByteBuffer at(long position, int length) {
    int offset = load(position, length);
    return ByteBuffer.wrap(bytes).slice(offset, length);
  }

  /** As {@link #at}, but fewer bytes where the file ends sooner. */
  ByteBuffer upTo(long position, int length) {
    return at(position, (int) Math.min(length, size - position));
  }

  int unsignedByte(long position) {
    int offset = load(position, 1);
    return bytes[offset] & 0xFF;
  }

  private int load(long position, int length) {
    if (position < start || position + length > start + filled) {
      if (position < 0 || length < 0 || position + length > size) {
        throw changed();
      }
      filled = (int) Math.min(Math.max(length, READ_AHEAD_BYTES), size - position);
      start = position;
      if (bytes.length < filled) {
        bytes = new byte[filled];
      }
      try {
        file.seek(position);
        file.readFully(bytes, 0, filled);
      } catch (IOException e) {
        throw unreadable(e);
      }
    }
    return (int) (position - start);
  }

  /** The error for a file that no longer holds what its index says. */
  InputException changed() {
    return new InputException(path + ": it has changed while in use. Import it again.");
  }

  private InputException unreadable(IOException e) {
    return new InputException(
        path + ": it cannot be read (" + SafeFiles.reason(e) + "). Check that it is still there.",
        e);
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
