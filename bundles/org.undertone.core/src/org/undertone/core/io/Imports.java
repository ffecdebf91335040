package org.undertone.core.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.model.survey.Item;

/** Reads files with whichever reader is surest of them. */
public final class Imports {
  private static final Pattern PROPERTY = Pattern.compile("(.+),(\\w+)=([^,]*)");

  private Imports() {}

  /**
   * The items of one kind in a file; give {@code Item} for all.
   *
   * @throws InputException if it cannot be read, or holds none
   */
  public static <T extends Item> List<T> read(Path file, Class<T> kind, Consumer<String> warnings) {
    var source = new Source(file, kind, warnings);
    SurveyReader surest = null;
    double best = 0;
    for (Extension<SurveyReader> reader : ExtensionPoint.READERS.all()) {
      double confidence = reader.get().confidence(source);
      if (confidence > best) {
        best = confidence;
        surest = reader.get();
      }
    }
    if (surest == null) {
      List<String> formats = ExtensionPoint.READERS.all().stream().map(Extension::label).toList();
      throw source.error(
          "its format is not known. Give one of these: " + String.join("; ", formats) + ".");
    }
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
