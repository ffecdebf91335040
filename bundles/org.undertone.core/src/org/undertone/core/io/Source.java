package org.undertone.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.undertone.core.InputException;
import org.undertone.core.internal.TextDecoder;
import org.undertone.core.table.TextTable;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;

/** A file that is being read, with what the readers share about it. */
public final class Source {
  private static final int HEAD_BYTES = 4096;
  private static final int MOST_TEXT_MEGABYTES = 32;
  private static final int MOST_GUESSED_MEGABYTES = 2;

  private final Path path;
  private final Class<? extends Item> wanted;
  private final Consumer<String> warnings;
  private final byte[] head;
  private String headText;
  private TextTable table;

  /**
   * Opens a file.
   *
   * @param wanted the kind of item that the user gave it as; {@code Item} for any
   * @throws InputException if it is missing, empty or cannot be read
   */
  public Source(Path path, Class<? extends Item> wanted, Consumer<String> warnings) {
    this.path = path;
    this.wanted = wanted;
    this.warnings = warnings;
    if (!Files.isRegularFile(path)) {
      throw error(
          Files.exists(path)
              ? "this is not a plain file. Give a file."
              : "there is no such file. Check the name and the folder.");
    }
    head = read(HEAD_BYTES);
    if (head.length == 0) {
      throw error("the file is empty. Check that it was saved or copied whole.");
    }
  }

  public Path path() {
    return path;
  }

  /** The file's name without its ending: the usual name for what it holds. */
  public String title() {
    return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[A-Za-z0-9]{1,8}$", "");
  }

  /** The first 4096 bytes, or all if there are fewer. */
  public byte[] head() {
    return Arrays.copyOf(head, head.length);
  }

  /** Whether the user asked for this very kind: a hint where the content could be several. */
  public boolean isWantedAs(Class<? extends Item> kind) {
    return kind.isAssignableFrom(wanted);
  }

  /** Whether the user named no kind, so that the content alone decides. */
  public boolean isWantedAsAnything() {
    return wanted == Item.class;
  }

  public boolean isText() {
    return !headText().isEmpty();
  }

  /** The head as text; empty if it is not text. */
  public String headText() {
    if (headText == null) {
      headText = TextDecoder.decode(head).orElse("");
    }
    return headText;
  }

  /**
   * Whether {@link #table} can be had. A large file is taken for a table only if the user gave it
   * as a kind that tables hold, so that long records are not parsed just to be declined.
   */
  public boolean isTable() {
    long size = path.toFile().length();
    boolean named = !isWantedAsAnything() && !isWantedAs(Recording.class);
    if (!isText() || size > (named ? MOST_TEXT_MEGABYTES : MOST_GUESSED_MEGABYTES) << 20) {
      return false;
    }
    if (table == null) {
      TextDecoder.decode(read((int) size)).ifPresent(text -> table = new TextTable(this, text));
    }
    return table != null;
  }

  /**
   * The file as a table.
   *
   * @throws InputException if it is not text, or is too large
   */
  public TextTable table() {
    if (table == null) {
      byte[] bytes = read((MOST_TEXT_MEGABYTES << 20) + 1);
      if (bytes.length > MOST_TEXT_MEGABYTES << 20) {
        throw error(
            "a table may take up to "
                + MOST_TEXT_MEGABYTES
                + " MB. Check that it is the right file, or thin it.");
      }
      table =
          new TextTable(
              this,
              TextDecoder.decode(bytes)
                  .orElseThrow(() -> error("it is not text. Save it as CSV or plain text.")));
    }
    return table;
  }

  /** Tells the user of something that was assumed or left out. */
  public void warn(String message) {
    warnings.accept(path + ": " + message);
  }

  /** An error that names this file; the message should say how to mend it. */
  public InputException error(String message) {
    return new InputException(path + ": " + message);
  }

  public InputException error(int line, String message) {
    return new InputException(path + ", line " + line + ": " + message);
  }

  private byte[] read(int mostBytes) {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(mostBytes);
    } catch (IOException e) {
      throw new InputException(
          path + ": it cannot be read (" + SafeFiles.reason(e) + "). Check its permissions.", e);
    }
  }
}
