package org.undertone.formats.internal.waveform;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;

/** A text file with a header and then a row for each instant. Rows are parsed again on demand. */
final class SampleRows {
  private static final int ROWS_PER_MARK = 1024;
  private static final int MOST_HEADER_LINES = 2000;
  private static final int SAMPLED_ROWS = 200;

  private final Source source;
  private final List<String> header = new ArrayList<>();
  private final List<String> sample = new ArrayList<>();
  private final Cells cells;
  private long firstPosition;

  /** Where every 1024th row begins. */
  private long[] marks = new long[0];

  private SampleRows(Source source, Predicate<String> endsHeader) {
    this.source = source;
    try (var lines = new TextLines(source.path())) {
      for (String line = lines.next();
          line != null && sample.size() < SAMPLED_ROWS && lines.number() < MOST_HEADER_LINES;
          line = lines.next()) {
        if (isData(line) && (!sample.isEmpty() || endsHeader.test(line))) {
          sample.add(line);
        } else if (sample.isEmpty()) {
          header.add(TextLines.asHeader(line.strip()));
          firstPosition = lines.position();
        }
      }
    }
    // The last line may have been cut.
    cells = Cells.of(sample.size() > 1 ? sample.subList(0, sample.size() - 1) : sample);
  }

  /** Reads the header and a few rows: those from the first with at least so many numbers. */
  static SampleRows open(Source source, int leastColumns) {
    return new SampleRows(source, line -> Cells.COMMAS.split(line).size() >= leastColumns);
  }

  private static boolean isData(String line) {
    return Cells.SPACED.isData(line) || Cells.COMMAS.isData(line);
  }

  /** The lines before the first row. */
  List<String> header() {
    return header;
  }

  /** The first rows. */
  List<List<String>> sample() {
    return sample.stream().map(cells::split).toList();
  }

  int columns() {
    return sample.isEmpty() ? 0 : cells.split(sample.get(0)).size();
  }

  /** The header's "key = value" or "key: value" lines, with keys in capitals and underscores. */
  Map<String, String> keywords(char sign) {
    Map<String, String> found = new HashMap<>();
    for (String line : header) {
      int at = line.indexOf(sign);
      if (at > 0) {
        found.putIfAbsent(
            line.substring(0, at).strip().toUpperCase(Locale.ROOT).replace(' ', '_'),
            line.substring(at + 1).strip());
      }
    }
    return found;
  }

  /**
   * Checks and counts the rows, which must be done before a trace is made.
   *
   * @param promised the rows that the header claims; 0 if it does not say
   * @param visitor is shown each row and its line number
   */
  long scan(long promised, ObjIntConsumer<List<String>> visitor) {
    checkLastHeaderLine();
    LongStream.Builder found = LongStream.builder();
    int columns = columns();
    long count = 0;
    try (var lines = new TextLines(source.path())) {
      lines.seek(firstPosition, header.size());
      long position = firstPosition;
      for (String line = lines.next();
          line != null && columns > 0;
          position = lines.position(), line = lines.next()) {
        List<String> row = cells.split(line);
        if (row.isEmpty()) {
          continue;
        }
        boolean sound = row.size() == columns;
        for (int i = 0; i < row.size(); i++) {
          sound &= !Double.isNaN(Cells.number(row.get(i))) || i == 0 && Cells.isStamp(row.get(0));
        }
        if (lines.isCut() && (!sound || count + 1 < promised)) {
          if (count >= promised) {
            source.warn("its last line is truncated, and was left out.");
          }
          break;
        }
        if (!sound) {
          throw source.error(
              lines.number(),
              "this is not "
                  + columns
                  + " plain numbers like the first row. Mend it, or start it with #.");
        }
        if (count++ % ROWS_PER_MARK == 0) {
          found.add(position);
        }
        visitor.accept(row, lines.number());
      }
    }
    marks = found.build().toArray();
    if (promised > 0 && count > promised) {
      source.warn(
          "it has " + count + " rows where its header says " + promised + "; all were read.");
    }
    return Headers.whole(source, Math.max(promised, count), count);
  }

  /** A first row with a typing mistake must not pass for a heading. */
  private void checkLastHeaderLine() {
    List<String> last = header.isEmpty() ? List.of() : cells.split(header.get(header.size() - 1));
    long numbers = last.stream().filter(cell -> !Double.isNaN(Cells.number(cell))).count();
    boolean keyword = last.stream().anyMatch(cell -> cell.contains("=") || cell.endsWith(":"));
    if (!keyword && last.size() >= columns() && numbers >= Math.max(1, columns() - 1)) {
      throw source.error(
          header.size(), "this row is not all plain numbers. Mend it, or start it with #.");
    }
  }

  /** A column from one of its rows on. */
  Trace trace(TraceHeader traceHeader, int column, long firstRow) {
    return new ColumnTrace(traceHeader, source.path(), cells, marks, column, firstRow);
  }

  private record ColumnTrace(
      TraceHeader header, Path path, Cells cells, long[] marks, int column, long firstRow)
      implements Trace {
    @Override
    public void read(long first, double[] into, int offset, int count) {
      if (count == 0) {
        return;
      }
      try (var lines = new TextLines(path)) {
        lines.seek(marks[(int) ((firstRow + first) / ROWS_PER_MARK)], 0);
        int done = (int) -((firstRow + first) % ROWS_PER_MARK);
        while (done < count) {
          List<String> row =
              cells.split(Optional.ofNullable(lines.next()).orElseThrow(lines::changed));
          if (row.size() > column) {
            if (done >= 0) {
              into[offset + done] = Cells.number(row.get(column));
            }
            done++;
          }
        }
      }
    }
  }
}
