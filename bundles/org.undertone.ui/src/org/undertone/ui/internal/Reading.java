package org.undertone.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.io.AmbiguousInputException;
import org.undertone.core.io.Imports;
import org.undertone.core.io.ReadOptions;
import org.undertone.model.survey.Item;

/** What came of reading one file or folder. */
public record Reading(
    Path file,
    ReadOptions options,
    List<Item> items,
    List<String> warnings,
    Optional<InputException> failure) {
  /** It may take long, and never throws. */
  public static Reading of(Path file, ReadOptions options) {
    List<String> warnings = new ArrayList<>();
    InputException failure;
    try {
      return new Reading(
          file,
          options,
          Imports.read(file, Item.class, options, warnings::add),
          warnings,
          Optional.empty());
    } catch (InputException e) {
      failure = e;
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      // A plug-in's reader that fails must not cost the other files.
      ILog.of(Reading.class).error("Reading " + file + " failed", e);
      failure = new InputException(file + ": its reader failed (" + e + ").", e);
    }
    return new Reading(file, options, List.of(), List.of(), Optional.of(failure));
  }

  /** The failure, if a setting would settle it. */
  public Optional<AmbiguousInputException> doubt() {
    return failure
        .filter(AmbiguousInputException.class::isInstance)
        .map(AmbiguousInputException.class::cast);
  }

  /** The failure's message, without the command line's way of mending it. */
  public Optional<String> objection() {
    return doubt()
        .map(AmbiguousInputException::doubt)
        .or(() -> failure.map(InputException::getMessage));
  }

  /** Such as "9 recordings, 1 station table". */
  public String contents() {
    return items.stream()
        .collect(Collectors.groupingBy(Items::kindOf, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(
            kind ->
                kind.getValue() == 1
                    ? kind.getKey()
                    : kind.getValue() + " " + kind.getKey().replaceFirst("s?$", "s"))
        .collect(Collectors.joining(", "));
  }
}
