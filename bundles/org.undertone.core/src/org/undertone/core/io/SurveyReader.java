package org.undertone.core.io;

import java.util.List;
import org.undertone.core.InputException;
import org.undertone.model.survey.Item;

/** A contribution to the {@code readers} extension point. */
public interface SurveyReader {
  /** From 0 (not mine) to 1 (certainly mine), judged by content. The surest reader reads a file. */
  double confidence(Source source);

  /**
   * The named items in a file, in SI units.
   *
   * @throws InputException made by the source, so that it names the file and line
   */
  List<? extends Item> read(Source source);
}
