package org.undertone.volume.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import org.undertone.core.io.SurveyWriter;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Item;
import org.undertone.volume.internal.space.VolumeTables;

/** The released writer {@code volume-csv}. It gives what {@code csv} now gives of these items. */
public final class TableWriter implements SurveyWriter {
  @Override
  public boolean canWrite(Item item) {
    return new VolumeTables().hasTable(item);
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    Tables.writeCsv(new VolumeTables().table(item), out);
  }
}
