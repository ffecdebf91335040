package org.undertone.core.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.undertone.core.Numbers;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;

/**
 * Decides whether a number such as 1.250 has a decimal mark or a thousands separator, from the
 * numbers of its column and then of the whole table that can be read in one way only.
 */
final class DecimalMarks {
  private static final String MARKS = ".,";
  private static final Pattern UNGROUPED = Pattern.compile("-?+[1-9]\\d{3,}+(?:[.,]\\d*+)?+");

  private enum Reading {
    DECIMAL,
    PROBABLY_DECIMAL,
    THOUSANDS,
    PROBABLY_THOUSANDS,
    EITHER
  }

  /** What one column, or the table, shows of one mark. */
  private static final class Evidence {
    private boolean decimal;
    private boolean grouping;
    private boolean doubtful;
  }

  private record Key(int column, char mark) {}

  private final Source source;
  private final Separator separator;
  private final Optional<Character> stated;
  private final Evidence[] overall = {new Evidence(), new Evidence()};
  private final Map<Key, Reading> readings = new HashMap<>();
  private boolean ungrouped;

  /** Weighs the cells of the rows of data. */
  DecimalMarks(Source source, Separator separator, List<Row> body) {
    this.source = source;
    this.separator = separator;
    stated = source.options().get(ReadOption.DECIMAL).map(name -> name.equals("comma") ? ',' : '.');
    List<Evidence[]> columns = new ArrayList<>();
    for (Row row : body) {
      for (int i = 0; i < row.size(); i++) {
        if (i == columns.size()) {
          columns.add(new Evidence[] {new Evidence(), new Evidence()});
        }
        String cell = row.cell(i);
        weigh(cell, columns.get(i));
        ungrouped = ungrouped || UNGROUPED.matcher(cell).matches();
      }
    }
    Map<Key, Evidence> doubts = new HashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      for (int m = 0; m < 2; m++) {
        Evidence own = columns.get(i)[m];
        overall[m].decimal |= own.decimal;
        overall[m].grouping |= own.grouping;
        overall[m].doubtful |= own.doubtful;
        if (own.doubtful) {
          doubts.put(new Key(i, MARKS.charAt(m)), own);
        }
      }
    }
    Map<Key, Spread> spreads = spreads(doubts, body);
    doubts.forEach((key, own) -> readings.put(key, decide(key.mark, own, spreads.get(key))));
  }

  private static void weigh(String cell, Evidence[] column) {
    for (int m = 0; m < 2; m++) {
      char mark = MARKS.charAt(m);
      if (isDoubtful(cell, mark)) {
        column[m].doubtful = true;
      } else if (Numerals.isGrouped(cell, mark)) {
        column[m].grouping = true;
        column[1 - m].decimal = true;
      } else if (!column[m].decimal && cell.indexOf(mark) >= 0) {
        column[m].decimal = Numbers.parse(Numerals.unspaced(cell)).isPresent();
      }
    }
  }

  private static boolean isDoubtful(String cell, char mark) {
    return cell.indexOf(mark) == cell.length() - 4 && Numerals.isGrouped(cell, mark);
  }

  /** The sizes of a column's numbers, other than 0: those in doubt as decimals, and the rest. */
  private record Spread(DoubleSummaryStatistics doubtful, DoubleSummaryStatistics sure) {
    /** Whether the column's values lie closer together if those in doubt are 1000 times larger. */
    boolean favoursThousands() {
      return sure.getCount() > 0 && sure.getMax() < 1000 && ratio(1000) < ratio(1);
    }

    private double ratio(double scale) {
      return Math.max(sure.getMax(), scale * doubtful.getMax())
          / Math.min(sure.getMin(), scale * doubtful.getMin());
    }
  }

  private Map<Key, Spread> spreads(Map<Key, Evidence> doubts, List<Row> body) {
    Map<Key, Spread> spreads = new HashMap<>();
    doubts.forEach(
        (key, own) -> {
          if (!own.decimal) {
            spreads.put(
                key, new Spread(new DoubleSummaryStatistics(), new DoubleSummaryStatistics()));
          }
        });
    for (Row row : spreads.isEmpty() ? List.<Row>of() : body) {
      for (int i = 0; i < 2 * row.size(); i++) {
        var key = new Key(i / 2, MARKS.charAt(i % 2));
        Spread spread = spreads.get(key);
        String cell = spread == null ? "" : row.cell(key.column);
        double size = cell.isEmpty() ? 0 : Math.abs(Numbers.parse(cell).orElse(0));
        if (spread != null && size > 0) {
          (isDoubtful(cell, key.mark) ? spread.doubtful : spread.sure).accept(size);
        }
      }
    }
    return spreads;
  }

  private Reading decide(char mark, Evidence own, Spread spread) {
    Evidence same = overall[MARKS.indexOf(mark)];
    Evidence other = overall[1 - MARKS.indexOf(mark)];
    if (stated.isPresent()) {
      return stated.get() == mark ? Reading.DECIMAL : Reading.THOUSANDS;
    } else if (own.decimal) {
      return own.grouping ? Reading.EITHER : Reading.DECIMAL;
    } else if (same.decimal) {
      return other.decimal ? Reading.EITHER : Reading.DECIMAL;
    } else if (same.grouping) {
      return Reading.THOUSANDS;
    } else if (other.decimal) {
      boolean fits = spread.sure.getCount() == 0 || spread.favoursThousands();
      return fits && !ungrouped ? Reading.PROBABLY_THOUSANDS : Reading.EITHER;
    } else if (other.doubtful) {
      return Reading.EITHER;
    } else if (separator == Separator.COMMA) {
      return mark == '.' ? Reading.DECIMAL : Reading.EITHER;
    } else if (spread.favoursThousands()) {
      return Reading.EITHER;
    }
    // Programs write points and spaces; only spreadsheets group thousands.
    return mark == '.' && separator == Separator.SPACE ? Reading.DECIMAL : Reading.PROBABLY_DECIMAL;
  }

  /** A cell less its thousands separators. */
  String plain(String cell, int column) {
    for (int m = 0; m < 2; m++) {
      char mark = MARKS.charAt(m);
      if (Numerals.isGrouped(cell, mark) && !stated.equals(Optional.of(mark))) {
        Reading reading = readings.get(new Key(column, mark));
        if (!isDoubtful(cell, mark)
            || reading == Reading.THOUSANDS
            || reading == Reading.PROBABLY_THOUSANDS) {
          return cell.replace(String.valueOf(mark), "");
        }
      }
    }
    return Numerals.unspaced(cell);
  }

  /** Objects to a number that is about to be used, or warns of it, if its mark is in doubt. */
  void check(Row row, int column, String cell) {
    if (stated.isPresent()
        && !source.isWorkbook()
        && cell.indexOf(stated.get() == '.' ? ',' : '.') >= 0) {
      throw row.error(
          "'" + cell + "' does not have the decimal mark that was set. Correct one or the other.");
    }
    for (int m = 0; m < 2 && !readings.isEmpty(); m++) {
      char mark = MARKS.charAt(m);
      Reading reading = readings.getOrDefault(new Key(column, mark), Reading.DECIMAL);
      String name = mark == '.' ? "point" : "comma";
      String otherName = mark == '.' ? "comma" : "point";
      if (reading == Reading.EITHER && isDoubtful(cell, mark)) {
        throw source.ambiguity(
            row.line(),
            "the " + name + " in '" + cell + "' could be a decimal mark, or group thousands.",
            ReadOption.DECIMAL,
            otherName,
            name);
      } else if (reading == Reading.PROBABLY_THOUSANDS) {
        source.warnOnce(
            name
                + "s were taken to group thousands, as other numbers have decimal "
                + otherName
                + "s.");
      } else if (reading == Reading.PROBABLY_DECIMAL) {
        source.assume(
            name
                + "s before three digits were taken as decimal marks. If they group thousands, set decimal="
                + otherName
                + ".");
      }
    }
  }
}
