package org.undertone.core.earth;

import static org.undertone.model.survey.SurveyPackage.Literals.LAYER_BOUNDS;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.undertone.core.Numbers;
import org.undertone.core.setting.Range;

/**
 * A column of a parameter space's table, and the attribute of a layer's bounds that it holds.
 *
 * @param sensible the values that ground can have
 */
public record BoundsColumn(String name, EAttribute attribute, Range sensible) {
  /** Each lower limit is followed by its upper one. */
  public static final List<BoundsColumn> ALL =
      Stream.of(
              pair("thickness_m", "ThicknessM", 1e-3, 1e7),
              pair("vs_m_s", "VsMS", 10, 30_000),
              pair("vp_m_s", "VpMS", 15, 30_000),
              pair("poisson", "Poisson", 0, 0.4999),
              pair("density_kg_m3", "DensityKgM3", 15, 30_000),
              pair("qp", "Qp", 2, 1e9),
              pair("qs", "Qs", 2, 1e9))
          .flatMap(Function.identity())
          .toList();

  private static Stream<BoundsColumn> pair(
      String name, String attribute, double least, double greatest) {
    return Stream.of("min", "max")
        .map(
            end ->
                new BoundsColumn(
                    end + "_" + name,
                    (EAttribute) LAYER_BOUNDS.getEStructuralFeature(end + attribute),
                    new Range(least, greatest)));
  }

  /** Such as "from 10 to 30000". */
  public String sensibleText() {
    return "from "
        + Numbers.rounded(sensible.min(), 4)
        + " to "
        + Numbers.rounded(sensible.max(), 4);
  }
}
