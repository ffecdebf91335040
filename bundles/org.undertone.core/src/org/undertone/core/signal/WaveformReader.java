package org.undertone.core.signal;

import java.util.List;
import org.undertone.core.InputException;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.model.survey.Recording;

/** A contribution to the {@code readers} extension point for a format of waveforms. */
public interface WaveformReader extends SurveyReader {
  /**
   * Indexes a file without keeping its samples: a trace for each stretch of a channel with no gap,
   * channels in the order in which they first appear, and each channel's traces in order of time. A
   * truncated file gives what is whole, with a warning.
   *
   * @throws InputException if nothing in it can be read
   */
  List<Trace> traces(Source source);

  /** A recording for each station in the file. */
  @Override
  default List<Recording> read(Source source) {
    return Recordings.describe(source, this);
  }
}
