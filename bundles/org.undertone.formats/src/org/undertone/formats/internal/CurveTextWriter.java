package org.undertone.formats.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.undertone.core.earth.Curves;
import org.undertone.core.io.SurveyWriter;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Item;

/**
 * Writes a curve as HV-Inv reads it: frequency, value and any standard deviation. H/V becomes a
 * total, as HV-Inv takes it to be.
 */
public final class CurveTextWriter implements SurveyWriter {
  @Override
  public boolean canWrite(Item item) {
    return item instanceof Curve;
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    if (!(item instanceof Curve curve)) {
      throw new IllegalArgumentException("Not a curve: " + item.getName());
    }
    double share = curve instanceof HvCurve hv ? Curves.shareOfTotal(hv.getConvention()) : 1;
    var text = new StringBuilder();
    for (int i = 0; i < curve.getValues().size(); i++) {
      double frequency = curve.getFrequenciesHz().get(i);
      double value = curve.getValues().get(i) / share;
      if (Double.isFinite(value)) {
        text.append(
            curve.getSigmas() == null || !Double.isFinite(curve.getSigmas().get(i))
                ? PlainText.line(frequency, value)
                : PlainText.line(frequency, value, curve.getSigmas().get(i) / share));
      }
    }
    out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }
}
