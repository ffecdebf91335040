package org.undertone.core.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.signal.Recordings;
import org.undertone.core.signal.WaveformReader;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.StationTable;

/** Reads files with whichever reader is surest of them. */
public final class Imports {
  private static final Pattern PROPERTY = Pattern.compile("(.+),(\\w+)=([^,]*)");

  private static final int DEEPEST_SUBFOLDER = 8;
  private static final int MOST_FILES = 100_000;

  private Imports() {}

  /**
   * The items of one kind in a file, or in all the files of a folder and its subfolders; give
   * {@code Item} for any kind. In a folder, files that cannot be used are passed over with a
   * warning. A project file, or a folder that {@code --out} wrote, gives its latest results.
   *
   * @throws InputException if it cannot be read, or holds none
   */
  public static <T extends Item> List<T> read(Path path, Class<T> kind, Consumer<String> warnings) {
    List<T> earlier = EarlierResults.in(path, kind);
    if (!earlier.isEmpty()) {
      return earlier;
    }
    return Files.isDirectory(path)
        ? readFolder(path, kind, warnings)
        : readFile(path, kind, warnings);
  }

  private static <T extends Item> List<T> readFolder(
      Path folder, Class<T> kind, Consumer<String> warnings) {
    for (Extension<SurveyReader> reader : ExtensionPoint.READERS.all()) {
      List<T> whole = Items.ofType(reader.get().readFolder(folder, kind, warnings), kind);
      if (!whole.isEmpty()) {
        return whole;
      }
    }
    List<Path> files;
    try (Stream<Path> found = Files.walk(folder, DEEPEST_SUBFOLDER, FileVisitOption.FOLLOW_LINKS)) {
      files =
          found
              .filter(file -> Files.isRegularFile(file) && !file.toFile().isHidden())
              .limit(MOST_FILES + 1L)
              .sorted()
              .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          folder + ": the folder cannot be read (" + e.getMessage() + "). Check its permissions.",
          e);
    }
    if (files.size() > MOST_FILES) {
      throw new InputException(
          folder
              + ": it has more than "
              + MOST_FILES
              + " files. Give some of its subfolders at a time.");
    }
    List<T> items = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Path file : files) {
      try {
        var source = new Source(file, Item.class, warnings);
        Optional<SurveyReader> reader = surest(source);
        // A damaged record is worth its own warning; a log or a photograph beside the records is
        // not.
        if (reader.isPresent()
            && (kind != Recording.class || reader.get() instanceof WaveformReader)) {
          items.addAll(readFile(file, kind, warnings));
        } else if (reader.isEmpty() || !isStationTable(file)) {
          others.add(folder.relativize(file).toString());
        }
      } catch (InputException e) {
        warnings.accept("Passed over " + e.getMessage());
      }
    }
    if (items.isEmpty()) {
      throw new InputException(
          folder
              + ": no file in this folder holds a readable "
              + Items.kindOf(kind)
              + ". Give one of the files to see why.");
    }
    if (!others.isEmpty()) {
      warnings.accept(
          folder
              + ": files of other kinds were passed over ("
              + others.size()
              + ", such as "
              + others.get(0)
              + ").");
    }
    return Recordings.join(items);
  }

  /** Such a table belongs beside the records, so it needs no warning. */
  private static boolean isStationTable(Path file) {
    try {
      return !readFile(file, StationTable.class, warning -> {}).isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  private static Optional<SurveyReader> surest(Source source) {
    // One reader that cannot judge a file must not keep it from another that can.
    InputException objection = null;
    SurveyReader surest = null;
    double best = 0;
    for (Extension<SurveyReader> reader : ExtensionPoint.READERS.all()) {
      try {
        double confidence = reader.get().confidence(source);
        if (confidence > best) {
          best = confidence;
          surest = reader.get();
        }
      } catch (InputException e) {
        objection = e;
      }
      if (best >= 1) {
        break;
      }
    }
    if (surest == null && objection != null) {
      throw objection;
    }
    return Optional.ofNullable(surest);
  }

  private static <T extends Item> List<T> readFile(
      Path file, Class<T> kind, Consumer<String> warnings) {
    var source = new Source(file, kind, warnings);
    SurveyReader surest =
        surest(source)
            .orElseThrow(
                () -> {
                  List<String> formats =
                      ExtensionPoint.READERS.all().stream().map(Extension::label).toList();
                  return source.error(
                      "its format is not known. Give one of these: "
                          + String.join("; ", formats)
                          + ".");
                });
    List<? extends Item> items = surest.read(source);
    List<T> wanted = Items.ofType(items, kind);
    if (wanted.isEmpty()) {
      String found =
          items.isEmpty() ? "nothing" : "another kind of data (" + Items.kindOf(items.get(0)) + ")";
      throw source.error(
          "it holds " + found + ". Give a file with the " + Items.kindOf(kind) + ".");
    }
    wanted.forEach(item -> item.setSource(String.valueOf(file.getFileName())));
    return wanted;
  }

  /**
   * Reads a file named on the command line, where {@link ItemProperties} may follow the name, as in
   * {@code curve.txt,wave=love,mode=1}.
   */
  public static <T extends Item> List<T> readArgument(
      String argument, Class<T> kind, Consumer<String> warnings) {
    Matcher property = PROPERTY.matcher(argument);
    if (existingFile(argument).isPresent() || !property.matches()) {
      return read(path(argument), kind, warnings);
    }
    List<T> items = readArgument(property.group(1), kind, warnings);
    try {
      items.forEach(item -> ItemProperties.set(item, property.group(2), property.group(3)));
    } catch (InputException e) {
      throw new InputException(argument + ": " + e.getMessage(), e);
    }
    return items;
  }

  /**
   * The path that a user typed.
   *
   * @throws InputException if this system cannot have such a path
   */
  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(
          text
              + ": this is not a usable file name ("
              + e.getReason()
              + "). Rename it, or use a UTF-8 locale.",
          e);
    }
  }

  /** The file that some text names, if it names one. */
  public static Optional<Path> existingFile(String text) {
    try {
      return Optional.of(Path.of(text)).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
