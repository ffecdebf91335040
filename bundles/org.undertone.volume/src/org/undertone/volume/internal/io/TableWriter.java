package org.undertone.volume.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import org.undertone.core.io.SurveyWriter;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Item;
import org.undertone.model.volume.VolumePackage;
import org.undertone.volume.internal.space.VolumeTables;

/** Writes grids, volumes and maps as CSV. */
public final class TableWriter implements SurveyWriter {
  @Override
  public boolean canWrite(Item item) {
    return item.eClass().getEPackage() == VolumePackage.eINSTANCE;
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    Tables.writeCsv(VolumeTables.of(item).orElseThrow(), out);
  }
}
