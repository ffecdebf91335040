package org.undertone.formats.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.undertone.core.io.SurveyWriter;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Item;

/** Writes any item that has a table. */
public final class CsvWriter implements SurveyWriter {
  @Override
  public boolean canWrite(Item item) {
    return Tables.has(item);
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    Tables.writeCsv(Tables.of(item).orElseThrow(), out);
  }
}
