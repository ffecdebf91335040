package org.undertone.traveltime.internal.picks;

import java.io.IOException;
import java.io.OutputStream;
import org.undertone.core.io.SurveyWriter;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Item;
import org.undertone.model.traveltime.Picks;
import org.undertone.model.traveltime.WellPicks;

/** Writes picks, or those of a well, as the CSV that the readers take. */
public final class PicksWriter implements SurveyWriter {
  @Override
  public boolean canWrite(Item item) {
    return item instanceof Picks || item instanceof WellPicks;
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    Tables.writeCsv(
        (item instanceof Picks picks
                ? Arrivals.table(picks)
                : WellPicksReader.table((WellPicks) item))
            .build(),
        out);
  }
}
