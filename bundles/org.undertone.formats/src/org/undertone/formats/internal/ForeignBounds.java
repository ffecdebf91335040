package org.undertone.formats.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.undertone.core.InputException;
import org.undertone.core.earth.BoundsColumn;
import org.undertone.core.io.Source;
import org.undertone.core.setting.Range;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.ParameterSpace;
import org.undertone.model.survey.SurveyFactory;

/** Makes a parameter space from the limits that another program gives its layers. */
final class ForeignBounds {
  private static final Range POISSON = new Range(0, 0.4999);

  /**
   * One layer's limits, in SI units.
   *
   * @param extent its thickness, or the depth of its bottom; not used for the half-space
   * @param error makes an error that says where in the file the layer is
   */
  record Limits(
      Range extent,
      boolean isDepth,
      Range vs,
      Optional<Range> vp,
      Optional<Range> poisson,
      Optional<Range> density,
      Function<String, InputException> error) {

    /** Given the depths at which its top may lie. It may not vanish, which a logarithm cannot. */
    Range thickness(Range top) {
      double most = isDepth ? extent.max() - top.min() : extent.max();
      double least =
          isDepth
              ? Math.max(extent.min() - top.max(), Math.min(extent.min(), most / 100))
              : extent.min();
      return new Range(least == 0 ? most / 100 : least, most);
    }

    Range bottom(Range top) {
      return isDepth ? extent : new Range(top.min() + extent.min(), top.max() + extent.max());
    }

    Limits withThickness(Range thickness) {
      return new Limits(thickness, false, vs, vp, poisson, density, error);
    }
  }

  private ForeignBounds() {}

  static ParameterSpace of(Source source, List<Limits> layers) {
    ParameterSpace space = SurveyFactory.eINSTANCE.createParameterSpace();
    space.setName(source.title());
    var top = new Range(0, 0);
    for (Limits layer : layers) {
      boolean halfSpace = space.getLayers().size() == layers.size() - 1;
      Range thickness = halfSpace ? null : layer.thickness(top);
      LayerBounds bounds = SurveyFactory.eINSTANCE.createLayerBounds();
      List<Optional<Range>> ranges =
          List.of(
              Optional.ofNullable(thickness),
              Optional.of(layer.vs),
              layer.vp,
              layer.poisson.map(
                  range ->
                      new Range(
                          range.min(),
                          range.max() <= 0.5 ? POISSON.clamp(range.max()) : range.max())),
              layer.density);
      for (int i = 0; i < ranges.size(); i++) {
        BoundsColumn min = BoundsColumn.ALL.get(2 * i);
        BoundsColumn max = BoundsColumn.ALL.get(2 * i + 1);
        ranges
            .get(i)
            .ifPresent(
                range -> {
                  if (range.min() > range.max()
                      || !min.sensible().contains(range.min())
                      || !min.sensible().contains(range.max())) {
                    throw layer.error.apply(
                        min.name()
                            + " and "
                            + max.name()
                            + " must be in order, and "
                            + min.sensibleText()
                            + ". Correct them.");
                  }
                  bounds.eSet(min.attribute(), range.min());
                  bounds.eSet(max.attribute(), range.max());
                });
      }
      space.getLayers().add(bounds);
      top = layer.bottom(top);
    }
    if (layers.stream().limit(layers.size() - 1L).skip(1).anyMatch(Limits::isDepth)) {
      source.warn(
          "limits on depth became limits on thickness, so an interface may lie outside its range of depths.");
    }
    return space;
  }
}
