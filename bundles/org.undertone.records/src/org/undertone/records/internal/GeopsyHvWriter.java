package org.undertone.records.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.undertone.core.Numbers;
import org.undertone.core.io.SurveyWriter;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Item;
import org.undertone.records.internal.hv.Resonance;

/**
 * Writes a measured H/V curve as Geopsy does. The format has no convention, so its category says
 * it.
 */
public final class GeopsyHvWriter implements SurveyWriter {
  @Override
  public boolean canWrite(Item item) {
    return item instanceof HvAnalysis || item instanceof HvCurve curve && curve.getSigmas() != null;
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    if (!(item instanceof HvCurve curve)) {
      throw new IllegalArgumentException("Not an H/V curve: " + item.getName());
    }
    var text = new StringBuilder("# GEOPSY output version 1.1\n");
    if (curve instanceof HvAnalysis analysis) {
      var peak = new Resonance(analysis);
      double spread = peak.f0DeviationHz();
      text.append("# Number of windows = ").append(peak.acceptedWindows()).append('\n');
      text.append("# f0 from average\t").append(row("\t", peak.f0Hz()));
      text.append("# Number of windows for f0 = ").append(peak.acceptedWindows()).append('\n');
      text.append("# f0 from windows\t")
          .append(
              row("\t", peak.windowF0Hz(), peak.windowF0Hz() - spread, peak.windowF0Hz() + spread));
      text.append("# Peak amplitude\t").append(row("\t", peak.a0()));
      text.append("# Position\t")
          .append(
              row(
                  " ",
                  Objects.requireNonNullElse(analysis.getXM(), 0.0),
                  Objects.requireNonNullElse(analysis.getYM(), 0.0),
                  0));
    }
    text.append("# Category\tconvention=")
        .append(curve.getConvention())
        .append("\n# Frequency\tAverage\tMin\tMax\n");
    for (int i = 0; i < curve.getValues().size(); i++) {
      double value = curve.getValues().get(i);
      double factor = curve.getSigmas() == null ? 1 : Math.exp(curve.getSigmas().get(i) / value);
      text.append(
          row("\t", curve.getFrequenciesHz().get(i), value, value / factor, value * factor));
    }
    out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }

  /** Geopsy has 0 where there is no value. */
  private static String row(String separator, double... values) {
    return DoubleStream.of(values)
        .mapToObj(value -> Numbers.exact(Double.isNaN(value) ? 0 : value))
        .collect(Collectors.joining(separator, "", "\n"));
  }
}
