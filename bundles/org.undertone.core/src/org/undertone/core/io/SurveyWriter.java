package org.undertone.core.io;

import java.io.IOException;
import java.io.OutputStream;
import org.undertone.model.survey.Item;

/** A contribution to the {@code writers} extension point. */
public interface SurveyWriter {
  boolean canWrite(Item item);

  /** Writes an item, and leaves the stream open. */
  void write(Item item, OutputStream out) throws IOException;
}
