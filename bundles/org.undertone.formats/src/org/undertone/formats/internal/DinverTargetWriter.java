package org.undertone.formats.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.core.earth.Curves;
import org.undertone.core.io.SurveyWriter;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/** Writes a dispersion curve as a target of Dinver 3.4. */
public final class DinverTargetWriter implements SurveyWriter {
  /** Dinver's factor has no value for errors as large as the velocity. */
  private static final double GREATEST_VARIATION = 0.99;

  @Override
  public boolean canWrite(Item item) {
    return item instanceof DispersionCurve;
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    if (!(item instanceof DispersionCurve curve)) {
      throw new IllegalArgumentException("Not a dispersion curve: " + item.getName());
    }
    String mode =
        tag("value", "Signed")
            + tag("slowness", curve.getVelocity() == VelocityKind.PHASE ? "Phase" : "Group")
            + tag("polarization", curve.getWave() == Wave.LOVE ? "Love" : "Rayleigh")
            + tag("ringIndex", "0")
            + tag("index", String.valueOf(curve.getMode()));
    String points =
        IntStream.range(0, curve.getValues().size())
            .filter(i -> curve.getValues().get(i) > 0)
            .mapToObj(i -> point(curve, i))
            .collect(Collectors.joining());
    String target =
        "<DispersionTarget type=\"dispersion\">\n"
            + tag("selected", "true")
            + tag("misfitWeight", "1")
            + tag("minimumMisfit", "0")
            + tag("misfitType", "L2_LogNormalized")
            + tag(
                "ModalCurve",
                tag("name", Curves.branch(curve))
                    + tag("enabled", "true")
                    + tag("Mode", mode)
                    + points)
            + "</DispersionTarget>\n";
    DinverArchive.write(
        tag(
            "Dinver",
            tag("pluginTag", "DispersionCurve")
                + tag("pluginTitle", "Surface Wave Inversion")
                + tag("TargetList", tag("position", "0 0 0") + target)),
        out);
  }

  private static String point(DispersionCurve curve, int i) {
    double velocity = curve.getValues().get(i);
    double variation =
        curve.getSigmas() == null || Double.isNaN(curve.getSigmas().get(i))
            ? 0
            : Math.min(GREATEST_VARIATION, curve.getSigmas().get(i) / velocity);
    return tag(
        "RealStatisticalPoint",
        tag("x", Numbers.exact(curve.getFrequenciesHz().get(i)))
            + tag("mean", Numbers.exact(1 / velocity))
            + tag("stddev", Numbers.exact((1 + variation + 1 / (1 - variation)) / 2))
            + tag("weight", "1")
            + tag("valid", "true"));
  }

  private static String tag(String name, String content) {
    return "<" + name + ">" + content + "</" + name + ">\n";
  }
}
