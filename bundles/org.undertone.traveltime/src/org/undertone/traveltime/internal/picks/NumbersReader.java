package org.undertone.traveltime.internal.picks;

import java.util.List;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.model.survey.DataTable;

/** Reads any table of numbers as it stands, for {@code picks} to say what its columns are. */
public final class NumbersReader implements SurveyReader {
  /** Narrower tables with no header are more likely curves or models. */
  private static final int LEAST_UNKNOWN_COLUMNS = 5;

  @Override
  public double confidence(Source source) {
    if (!source.isWantedAs(DataTable.class) && !source.isWantedAsAnything() || !source.isTable()) {
      return 0;
    }
    if (!source.isWantedAsAnything()) {
      return 1;
    }
    if (MtclabReader.endsIn(source.path(), ".cor") || MtclabReader.endsIn(source.path(), ".tim")) {
      return 0.85;
    }
    return source.table().firstData().filter(row -> row.size() >= LEAST_UNKNOWN_COLUMNS).isPresent()
        ? 0.05
        : 0;
  }

  @Override
  public List<DataTable> read(Source source) {
    return List.of(new NumberTable(source).read());
  }
}
