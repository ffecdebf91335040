package org.undertone.formats.internal;

import static org.undertone.formats.internal.DinverArchive.all;
import static org.undertone.formats.internal.DinverArchive.number;
import static org.undertone.formats.internal.DinverArchive.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.undertone.core.earth.Curves;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.setting.Range;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.w3c.dom.Element;

/** Reads the dispersion targets and the parameters of Dinver 2.10 and 3.4. */
public final class DinverReader implements SurveyReader {
  private static final Range SLOWNESSES = new Range(1.0 / 30_000, 1);

  @Override
  public double confidence(Source source) {
    return DinverArchive.isOne(source) ? 1 : 0;
  }

  @Override
  public List<Item> read(Source source) {
    Element root = DinverArchive.read(source);
    List<Item> items = new ArrayList<>();
    for (Element target :
        all(root, "DispersionTarget", "ModalCurveTarget", "AutocorrTarget", "RefractionTarget")) {
      List<Element> curves = all(target, "ModalCurve", "RefractionCurve");
      if (target.getAttribute("type").equals("dispersion")) {
        curves.stream()
            .filter(curve -> !text(curve, "enabled").equals("false"))
            .forEach(curve -> items.add(curve(source, curve)));
      } else if (!curves.isEmpty()) {
        source.warn("only dispersion curves were read, and not its " + target.getTagName() + ".");
      }
    }
    for (Item curve : items) {
      curve.setName(source.title() + (items.size() > 1 ? ", " + curve.getName() : ""));
    }
    all(root, "ParamGroundModel").forEach(model -> items.add(DinverParameters.read(source, model)));
    return items;
  }

  private static DispersionCurve curve(Source source, Element curve) {
    if (all(curve, "Mode").size() > 1) {
      source.warn("a curve could be any of several modes, and was taken as the first of them.");
    }
    double[][] points =
        all(curve, "StatPoint", "RealStatisticalPoint").stream()
            .filter(point -> !text(point, "valid").equals("false"))
            .map(
                point ->
                    new double[] {
                      number(source, point, "x"),
                      number(source, point, "mean"),
                      number(source, point, "stddev")
                    })
            .sorted(Comparator.comparingDouble(point -> point[0]))
            .toArray(double[][]::new);
    double mode = number(source, curve, "index");
    if (points.length == 0
        || mode < 0
        || mode > 999
        || Arrays.stream(points)
            .anyMatch(point -> point[0] <= 0 || !SLOWNESSES.contains(point[1]) || point[2] < 0)) {
      throw source.error(
          "the curve '"
              + text(curve, "name")
              + "' has no valid points, or a mode, frequency, slowness or error that cannot be. Correct or remove it in Dinver.");
    }
    DispersionCurve read =
        Curves.dispersion(
            text(curve, "polarisation", "polarization").equals("Love") ? Wave.LOVE : Wave.RAYLEIGH,
            (int) mode,
            text(curve, "slowness").equals("Group") ? VelocityKind.GROUP : VelocityKind.PHASE,
            Arrays.stream(points).mapToDouble(point -> point[0]).toArray(),
            Arrays.stream(points).mapToDouble(point -> 1 / point[1]).toArray());
    double[] sigmas =
        Arrays.stream(points)
            .mapToDouble(point -> DispersionReader.relativeError(point[1], point[2]) / point[1])
            .toArray();
    if (Arrays.stream(sigmas).allMatch(sigma -> sigma > 0)) {
      read.setSigmas(Doubles.of(sigmas));
    } else if (Arrays.stream(sigmas).anyMatch(sigma -> sigma > 0)) {
      source.warn(
          "some points of '"
              + text(curve, "name")
              + "' have no error, so none of its errors were used.");
    }
    return read;
  }
}
