package org.undertone.core.earth;

import static org.undertone.model.survey.SurveyPackage.Literals.LAYER_BOUNDS;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;

/** A column of a parameter space's table, and the attribute of a layer's bounds that it holds. */
public record BoundsColumn(String name, EAttribute attribute) {
  /** Each lower limit is followed by its upper one. */
  public static final List<BoundsColumn> ALL =
      List.of(
          of("min_thickness_m", "minThicknessM"),
          of("max_thickness_m", "maxThicknessM"),
          of("min_vs_m_s", "minVsMS"),
          of("max_vs_m_s", "maxVsMS"),
          of("min_vp_m_s", "minVpMS"),
          of("max_vp_m_s", "maxVpMS"),
          of("min_poisson", "minPoisson"),
          of("max_poisson", "maxPoisson"),
          of("min_density_kg_m3", "minDensityKgM3"),
          of("max_density_kg_m3", "maxDensityKgM3"));

  private static BoundsColumn of(String name, String attribute) {
    return new BoundsColumn(name, (EAttribute) LAYER_BOUNDS.getEStructuralFeature(attribute));
  }
}
