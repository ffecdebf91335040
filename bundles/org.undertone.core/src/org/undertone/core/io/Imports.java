package org.undertone.core.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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
    return read(path, kind, ReadOptions.NONE, warnings);
  }

  /** As {@link #read(Path, Class, Consumer)}, with what the user has said of how to read tables. */
  public static <T extends Item> List<T> read(
      Path path, Class<T> kind, ReadOptions options, Consumer<String> warnings) {
    List<T> earlier = EarlierResults.in(path, kind);
    if (!earlier.isEmpty()) {
      return earlier;
    }
    return Files.isDirectory(path)
        ? readFolder(path, kind, options, warnings)
        : readFile(new Source(path, kind, options, warnings), kind, warnings);
  }

  private static <T extends Item> List<T> readFolder(
      Path folder, Class<T> kind, ReadOptions options, Consumer<String> warnings) {
    for (Extension<SurveyReader> reader : ExtensionPoint.READERS.all()) {
      List<T> whole = Items.ofType(reader.get().readFolder(folder, kind, options, warnings), kind);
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
      List<String> own = new ArrayList<>();
      try {
        var source = new Source(file, Item.class, options, own::add);
        SurveyReader reader = Recognition.surest(source).orElse(null);
        // A damaged record is worth its own warning; a log or a photograph beside the records is
        // not.
        if (kind == Recording.class && reader instanceof WaveformReader) {
          items.addAll(readWith(reader, source, kind));
          own.forEach(warnings);
        } else if (kind != Recording.class && (reader != null || source.isWorkbook())) {
          items.addAll(read(file, kind, options, warnings));
        } else if (reader == null || !givesStations(reader, source)) {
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
  private static boolean givesStations(SurveyReader reader, Source source) {
    try {
      return reader.read(source).stream().anyMatch(StationTable.class::isInstance);
    } catch (InputException e) {
      return false;
    }
  }

  private static <T extends Item> List<T> readFile(
      Source source, Class<T> kind, Consumer<String> warnings) {
    return source.sheets().size() > 1 && source.options().get(ReadOption.SHEET).isEmpty()
        ? readSheets(source, kind, warnings)
        : readOne(source, kind);
  }

  private static <T extends Item> List<T> readOne(Source source, Class<T> kind) {
    return readWith(
        Recognition.surest(source).orElseThrow(() -> Recognition.unknown(source)), source, kind);
  }

  /** Every sheet that holds something or, where a kind is wanted, the one sheet that holds it. */
  private static <T extends Item> List<T> readSheets(
      Source book, Class<T> kind, Consumer<String> warnings) {
    List<T> items = new ArrayList<>();
    List<String> read = new ArrayList<>();
    Map<String, InputException> refused = new LinkedHashMap<>();
    for (String name : book.sheets()) {
      List<String> own = new ArrayList<>();
      Source sheet = book.sheet(name, own::add);
      if (sheet.table().lines().stream()
          .anyMatch(row -> row.text().chars().anyMatch(Character::isDigit))) {
        try {
          items.addAll(readOne(sheet, kind));
          own.forEach(warnings);
          read.add(name);
        } catch (InputException e) {
          refused.put(name, e);
        }
      }
    }
    if (read.isEmpty() && refused.size() == 1) {
      throw refused.values().iterator().next();
    } else if (read.isEmpty() || read.size() > 1 && !book.isWantedAsAnything()) {
      throw book.ambiguity(
          0,
          read.isEmpty()
              ? "none of its sheets can be read as it is; choose one to see why."
              : "several sheets hold a " + Items.kindOf(kind) + ".",
          ReadOption.SHEET,
          (read.isEmpty() ? book.sheets() : read).toArray(String[]::new));
    } else if (book.isWantedAsAnything()) {
      refused.values().forEach(refusal -> warnings.accept("Passed over " + refusal.getMessage()));
    } else if (!refused.isEmpty()) {
      book.warn(
          "the sheet '"
              + read.get(0)
              + "' was read. For another, set sheet="
              + refused.keySet().iterator().next()
              + ".");
    }
    return items;
  }

  private static <T extends Item> List<T> readWith(
      SurveyReader reader, Source source, Class<T> kind) {
    if (reader instanceof WaveformReader && !source.options().isEmpty()) {
      // A recording is read again whenever it is used, and then has only its file.
      throw source.error("it holds a recording, and such settings are for tables. Leave them out.");
    }
    List<? extends Item> items;
    try {
      items = reader.read(source);
    } catch (InputException e) {
      // A reader that only tried because its kind was wanted blames the headings.
      List<? extends Item> held =
          source.isWantedAsAnything() ? List.of() : Recognition.plainlyHeld(source);
      if (held.isEmpty() || held.stream().anyMatch(kind::isInstance)) {
        throw e;
      }
      throw new InputException(
          e.getMessage().replaceFirst("\\.?$", ".")
              + " As it stands, it holds another kind of data ("
              + Items.kindOf(held.get(0))
              + ").",
          e);
    }
    List<T> wanted = Items.ofType(items, kind);
    if (wanted.isEmpty()) {
      String found =
          items.isEmpty() ? "nothing" : "another kind of data (" + Items.kindOf(items.get(0)) + ")";
      throw source.error(
          "it holds " + found + ". Give a file with the " + Items.kindOf(kind) + ".");
    }
    source.warnOfSettings();
    for (T item : wanted) {
      item.setSource(String.valueOf(source.path().getFileName()));
      item.setOrigin(source.path().toAbsolutePath() + source.options().asSuffix());
    }
    return wanted;
  }

  /**
   * Reads a file named on the command line, where {@link ReadOption}s and {@link ItemProperties}
   * may follow the name, as in {@code curve.txt,units=km/s,wave=love}, and so may one of the {@link
   * ProjectItems}.
   */
  public static <T extends Item> List<T> readArgument(
      String argument, Class<T> kind, Consumer<String> warnings) {
    FileArgument file = FileArgument.parse(argument);
    Optional<T> named = ProjectItems.namedWithPairs(argument, file, kind);
    if (named.isPresent()) {
      return List.of(named.get());
    }
    List<T> items =
        ProjectItems.read(file, kind)
            .map(List::of)
            .orElseGet(() -> read(path(file.name()), kind, file.options(), warnings));
    try {
      for (Map.Entry<String, String> property : file.properties()) {
        if (!property.getKey().equals(FileArgument.ITEM)) {
          items.forEach(item -> ItemProperties.set(item, property.getKey(), property.getValue()));
        }
      }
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
