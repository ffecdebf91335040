package org.undertone.formats.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.undertone.core.io.SurveyWriter;
import org.undertone.core.signal.Recordings;
import org.undertone.formats.MiniSeed;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;

/** A recording, with any preparation applied, as miniSEED 2. */
public final class MiniSeedWriter implements SurveyWriter {
  @Override
  public boolean canWrite(Item item) {
    // The format has no place for the geometry of a simulated shot.
    return item instanceof Recording recording
        && recording.getEmbedded().stream().allMatch(trace -> trace.getSourceXM() == null);
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    MiniSeed.write(Recordings.open((Recording) item), out);
  }
}
