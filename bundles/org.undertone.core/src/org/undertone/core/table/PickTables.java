package org.undertone.core.table;

import java.util.Map;
import org.undertone.model.traveltime.Picks;
import org.undertone.model.traveltime.WellPicks;

/** First arrivals in the columns that the readers take back. More columns can be added. */
public final class PickTables {
  private static final Map<String, Double> MILLISECONDS =
      Map.of("s", 1e3, "ms", 1.0, "us", 1e-3, "ns", 1e-6);

  private PickTables() {}

  public static TableBuilder of(Picks picks) {
    String unit = picks.getTimeUnit() == null ? "ms" : picks.getTimeUnit();
    double milliseconds = MILLISECONDS.get(unit);
    var table =
        new TableBuilder("picks", picks.getTimesMs().size())
            .numbers("source_x_m", picks.getSourceXM()::get)
            .numbers("source_y_m", picks.getSourceYM()::get)
            .numbers("receiver_x_m", picks.getReceiverXM()::get)
            .numbers("receiver_y_m", picks.getReceiverYM()::get)
            .numbers("time_" + unit, i -> picks.getTimesMs().get(i) / milliseconds);
    if (picks.getSigmasMs() != null) {
      table.numbers("sigma_" + unit, i -> picks.getSigmasMs().get(i) / milliseconds);
    }
    return picks.getPanels() == null ? table : table.numbers("panel", picks.getPanels()::get);
  }

  public static TableBuilder of(WellPicks picks) {
    var table =
        new TableBuilder("times", picks.getDepthsM().size())
            .numbers("depth_m", picks.getDepthsM()::get)
            .numbers("time_ms", picks.getTimesMs()::get);
    if (picks.getSigmasMs() != null) {
      table.numbers("sigma_ms", picks.getSigmasMs()::get);
    }
    return picks.getOffsetsM() == null
        ? table
        : table.numbers("offset_m", picks.getOffsetsM()::get);
  }
}
