package org.undertone.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.undertone.core.InputException;
import org.undertone.core.internal.Messages;
import org.undertone.core.internal.TextDecoder;
import org.undertone.core.internal.TextDecoder.Text;
import org.undertone.core.internal.Workbook;
import org.undertone.core.table.TextTable;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;

/** A file that is being read, with what the readers share about it. */
public final class Source {
  private static final int HEAD_BYTES = 4096;
  private static final int MOST_TEXT_MEGABYTES = 32;

  private static final int MOST_VALUES_NAMED = 8;
  private static final int MOST_GUESSED_MEGABYTES = 2;

  private final Path path;
  private final Class<? extends Item> wanted;
  private final Consumer<String> warnings;
  private final byte[] head;
  private final ReadOptions options;
  private final boolean workbook;
  private final Set<String> warned = new HashSet<>();
  private boolean mayBeLarge;
  private boolean beingJudged;
  private boolean foreignLetters;
  private String headText;
  private Workbook book;
  private String sheet;
  private String assumption = "";
  private TextTable table;
  private InputException refusal;

  /**
   * Opens a file.
   *
   * @param wanted the kind of item that the user gave it as; {@code Item} for any
   * @throws InputException if it is missing, empty or cannot be read
   */
  public Source(Path path, Class<? extends Item> wanted, Consumer<String> warnings) {
    this(path, wanted, ReadOptions.NONE, warnings);
  }

  /** Opens a file that the user has said how to read. */
  public Source(
      Path path, Class<? extends Item> wanted, ReadOptions options, Consumer<String> warnings) {
    this.path = path;
    this.options = options;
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
    workbook = head.length > 1 && head[0] == 'P' && head[1] == 'K' && Workbook.isOne(path);
    mayBeLarge = !isWantedAsAnything() && !isWantedAs(Recording.class);
  }

  public Path path() {
    return path;
  }

  /** The file's name without its ending: the usual name for what it holds. */
  public String title() {
    String name = String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[A-Za-z0-9]{1,8}$", "");
    return sheet != null && sheets().size() > 1 ? name + ", " + sheet : name;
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
      Text text = decode(head);
      headText = text.firstControl() < 0 ? text.content() : "";
    }
    return headText;
  }

  private Text decode(byte[] bytes) {
    return TextDecoder.decode(bytes, options.get(ReadOption.ENCODING).map(Charset::forName));
  }

  /** What the user has said about how to read it. */
  public ReadOptions options() {
    return options;
  }

  /** Whether it is an xlsx workbook, which is a {@link #table} though it is not text. */
  public boolean isWorkbook() {
    return workbook;
  }

  /**
   * Whether {@link #table} can be had. A large file is taken for a table only if the user gave it
   * as a kind that tables hold, or no other reader knows it, so that long records are not parsed
   * just to be declined.
   *
   * @throws InputException if it is a table that cannot be read, as when it is beyond the limits
   */
  public boolean isTable() {
    if (!workbook && (!isText() || isLarge() && !mayBeLarge)) {
      return false;
    }
    table();
    return true;
  }

  private boolean isLarge() {
    return path.toFile().length() > MOST_GUESSED_MEGABYTES << 20;
  }

  /** Lets a large text be tried as a table, and tells whether that is news. */
  boolean allowLargeTable() {
    boolean news = !mayBeLarge && isText() && isLarge() && isWantedAsAnything();
    mayBeLarge |= news;
    return news;
  }

  /**
   * The file as a table.
   *
   * @throws InputException if it is not text, or is too large
   */
  public TextTable table() {
    if (table == null && refusal == null) {
      try {
        table = new TextTable(this, workbook ? sheetText() : text());
      } catch (InputException e) {
        refusal = e;
      }
    }
    if (refusal != null) {
      throw refusal;
    }
    return table;
  }

  private String text() {
    if (path.toFile().length() > MOST_TEXT_MEGABYTES << 20) {
      throw error(
          "a table may take up to "
              + MOST_TEXT_MEGABYTES
              + " MB. Check that it is the right file, or thin it.");
    }
    Text text = decode(read(MOST_TEXT_MEGABYTES << 20));
    int control = text.firstControl();
    if (control >= 0) {
      throw error(
          (int) text.content().substring(0, control + 1).lines().count(),
          "it has a character that is not text. Remove it, or save the file as CSV or plain text.");
    }
    foreignLetters = text.doubtful();
    return text.content();
  }

  /** The names of a workbook's sheets; empty for other files. */
  List<String> sheets() {
    return workbook ? book().sheets() : List.of();
  }

  /** One sheet of this workbook. */
  Source sheet(String name, Consumer<String> itsWarnings) {
    var one = new Source(path, wanted, options, itsWarnings);
    one.book = book();
    one.sheet = name;
    return one;
  }

  /** The same file or sheet, to be judged by its content alone, and with no warnings. */
  Source asAnything() {
    var any = new Source(path, Item.class, options, warning -> {});
    any.book = book;
    any.sheet = sheet;
    return any;
  }

  private Workbook book() {
    try {
      book = book == null ? Workbook.open(path) : book;
      return book;
    } catch (IOException e) {
      throw unreadableWorkbook(e);
    }
  }

  private String sheetText() {
    List<String> names = sheets();
    if (sheet == null) {
      String chosen = options.get(ReadOption.SHEET).orElse("1");
      int number = chosen.matches("\\d{1,3}") ? Integer.parseInt(chosen) : 0;
      sheet =
          names.stream()
              .filter(
                  name ->
                      options.get(ReadOption.SHEET).isPresent()
                          && name.strip().equalsIgnoreCase(chosen))
              .findFirst()
              .or(
                  () ->
                      names.stream()
                          .skip(Math.max(0, number - 1))
                          .filter(name -> number > 0)
                          .findFirst())
              .orElseThrow(
                  () ->
                      ambiguity(
                          0,
                          "it has no sheet '" + chosen + "'.",
                          ReadOption.SHEET,
                          names.toArray(String[]::new)));
    }
    try {
      return book().text(sheet);
    } catch (IOException e) {
      throw unreadableWorkbook(e);
    }
  }

  private InputException unreadableWorkbook(IOException e) {
    return new InputException(
        path
            + ": the workbook cannot be read ("
            + SafeFiles.reason(e)
            + "). Save it again, or save the sheet as CSV.",
        e);
  }

  /** What a reader assumes while it only judges the file is not told to the user. */
  double confidenceOf(SurveyReader reader) {
    beingJudged = true;
    try {
      return reader.confidence(this);
    } finally {
      beingJudged = false;
    }
  }

  /** Gives the warnings that wait until a reader has read the file. */
  void warnOfSettings() {
    if (table != null && !table.unusedUnits().isEmpty()) {
      warn(
          "no column without a unit takes "
              + String.join(" or ", table.unusedUnits())
              + ", so that was not used.");
    }
    if (foreignLetters) {
      warn(
          "its letters were read as Windows-1252. If names come out wrong, set its encoding, such as encoding=windows-1251.");
    }
  }

  /** Tells the user of something that was assumed or left out. */
  public void warn(String message) {
    if (!beingJudged) {
      warnings.accept(Messages.oneLine(where(0) + message));
    }
  }

  /** As {@link #warn}, for what many rows may give cause for. */
  public void warnOnce(String message) {
    if (!beingJudged && warned.add(message)) {
      warn(message);
    }
  }

  /** As {@link #warnOnce}, for a guess that may be the cause of a later error, which repeats it. */
  public void assume(String message) {
    warnOnce(message);
    assumption = beingJudged ? assumption : " Its " + message;
  }

  /** An error that names this file; the message should say how to mend it. */
  public InputException error(String message) {
    return new InputException(Messages.oneLine(where(0) + message));
  }

  public InputException error(int line, String message) {
    return new InputException(Messages.oneLine(where(line) + message + assumption));
  }

  /**
   * An error for what could be read in more than one way. The command line names the setting that
   * settles it, and the window offers it.
   *
   * @param line 0 if no one line is the cause
   * @param cause whole sentences
   * @param values those of the setting that would settle it, the likeliest first
   */
  public InputException ambiguity(int line, String cause, ReadOption option, String... values) {
    List<String> settings =
        Arrays.stream(values)
            .limit(MOST_VALUES_NAMED)
            .map(value -> option.key() + "=" + value)
            .toList();
    return new AmbiguousInputException(
        Messages.oneLine(
            where(line)
                + cause
                + " To settle it, set "
                + String.join(" or ", settings)
                + "."
                + assumption),
        "Settings follow the file's name: " + path.getFileName() + "," + settings.get(0),
        option,
        values);
  }

  private String where(int line) {
    return path
        + (sheet == null ? "" : ", sheet '" + sheet + "'")
        + (line > 0 ? (workbook ? ", row " : ", line ") + line : "")
        + ": ";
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
