package org.undertone.traveltime.internal.picks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undertone.core.InputException;
import org.undertone.core.io.AmbiguousInputException;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.model.survey.DataTable;
import org.undertone.model.traveltime.Picks;

/** Reads MTCLAB's .tim file, with the two .cor files beside it whose names say which is which. */
public final class MtclabReader implements SurveyReader {
  private static final Pattern SOURCES =
      Pattern.compile("(?i)source|src|shot|fuente|emisor|(^|[_. -])(s|tx)\\d*\\.cor$");
  private static final Pattern RECEIVERS =
      Pattern.compile("(?i)receiver|rec|rcv|geo[pf]|(^|[_. -])(r|rx)\\d*\\.cor$");

  static boolean endsIn(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  @Override
  public double confidence(Source source) {
    if (!endsIn(source.path(), ".tim") || !source.isTable()) {
      return 0;
    }
    // Otherwise the window takes it as plain numbers, for the user to say what they are.
    return !source.isWantedAsAnything()
            || beside(source, SOURCES).isPresent() && beside(source, RECEIVERS).isPresent()
        ? 0.9
        : 0;
  }

  /** The only such file, or else the only one whose name begins as that of the times does. */
  private static Optional<Path> beside(Source source, Pattern role) {
    try (Stream<Path> files = Files.list(source.path().toAbsolutePath().resolveSibling(""))) {
      List<Path> found =
          files
              .filter(
                  file ->
                      endsIn(file, ".cor")
                          && role.matcher(String.valueOf(file.getFileName())).find())
              .toList();
      List<Path> own =
          found.size() == 1
              ? found
              : found.stream()
                  .filter(file -> String.valueOf(file.getFileName()).startsWith(source.title()))
                  .toList();
      return own.size() == 1 ? Optional.of(own.get(0)) : Optional.empty();
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private static Path stations(Source source, Pattern role) {
    return beside(source, role)
        .orElseThrow(
            () ->
                source.error(
                    "its coordinates were not found. Put "
                        + source.title()
                        + "-sources.cor and "
                        + source.title()
                        + "-receivers.cor beside it, or name them with 'undertone picks FILE --sources A.cor --receivers B.cor'."));
  }

  /** A file beside the one that the user named takes no settings. */
  private static DataTable readStations(Source times, Pattern role) {
    try {
      return new NumberTable(new Source(stations(times, role), DataTable.class, times::warn))
          .read();
    } catch (AmbiguousInputException e) {
      throw new InputException(
          e.doubt()
              + " Give the settings after its name, in 'undertone picks FILE --sources A.cor --receivers B.cor'.",
          e);
    }
  }

  @Override
  public List<Picks> read(Source source) {
    DataTable sources = readStations(source, SOURCES);
    DataTable receivers = readStations(source, RECEIVERS);
    var joined = new StationTimes(sources, receivers, new NumberTable(source).read());
    int column = joined.timeColumn();
    var picks = new RawPicks(source);
    joined.addTo(picks, column, Optional.empty(), false, source::warn);
    TimeScale scale = joined.times().scale(column).orElse(TimeScale.MS);
    source.warn(
        "read with "
            + sources.getSource()
            + " and "
            + receivers.getSource()
            + ", with times in "
            + scale.symbol()
            + " from column "
            + column
            + ". 'undertone picks' takes other columns and units.");
    return List.of(picks.toPicks(source.title(), scale));
  }
}
