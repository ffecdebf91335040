package org.undertone.formats.internal;

import static org.undertone.formats.internal.DinverArchive.all;
import static org.undertone.formats.internal.DinverArchive.number;
import static org.undertone.formats.internal.DinverArchive.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.undertone.core.io.Source;
import org.undertone.core.setting.Range;
import org.undertone.formats.internal.ForeignBounds.Limits;
import org.undertone.model.survey.ParameterSpace;
import org.w3c.dom.Element;

/**
 * Turns Dinver's parameters, in which each property has layers of its own, into bounds on the
 * layers of Vs.
 */
final class DinverParameters {
  private DinverParameters() {}

  static ParameterSpace read(Source source, Element model) {
    List<Element> vs = layers(model, "Vs");
    if (vs.isEmpty()) {
      throw source.error("its parameters have no layer of Vs. Add some in Dinver.");
    }
    for (Element layer : all(model, "ParamLayer")) {
      if (!text(layer, "shape").equals("Uniform")) {
        throw source.error(
            "layer "
                + layer.getAttribute("name")
                + " has a gradient. Replace it with uniform layers in Dinver.");
      }
    }
    IntFunction<Optional<Range>> vp = limits(source, model, "Vp", vs.size());
    IntFunction<Optional<Range>> poisson = limits(source, model, "Nu", vs.size());
    IntFunction<Optional<Range>> density = limits(source, model, "Rho", vs.size());
    List<Limits> limits = new ArrayList<>();
    for (int i = 0; i < vs.size(); i++) {
      Element layer = vs.get(i);
      // A linked layer takes its bottom from the one that it names.
      Element leader =
          all(model, "ParamLayer").stream()
              .filter(other -> other.getAttribute("name").equals(text(layer, "linkedTo")))
              .findFirst()
              .orElse(layer);
      limits.add(
          new Limits(
              range(source, leader, "dh"),
              text(leader, "isDepth").equals("true"),
              range(source, layer, "top"),
              vp.apply(i),
              poisson.apply(i),
              density.apply(i),
              message -> source.error("in layer " + layer.getAttribute("name") + ", " + message)));
    }
    if (vs.size() > 1) {
      boolean ordered =
          vs.stream().skip(1).allMatch(layer -> text(layer, "lastParamCondition").equals("true"));
      source.warn(
          "conditions between layers are not part of bounds; --vs-order "
              + (ordered ? "increasing" : "free")
              + " comes nearest to this file's"
              + (text(model, "text").isEmpty() ? "." : ", and its script was not read."));
    }
    return ForeignBounds.of(source, limits);
  }

  private static List<Element> layers(Element model, String property) {
    return all(model, "ParamProfile").stream()
        .filter(profile -> text(profile, "shortName").equals(property))
        .flatMap(profile -> all(profile, "ParamLayer").stream())
        .toList();
  }

  /**
   * By layer of Vs: the property's own layer if there are as many, and otherwise the range of them
   * all.
   */
  private static IntFunction<Optional<Range>> limits(
      Source source, Element model, String property, int count) {
    List<Element> layers = layers(model, property);
    List<Range> ranges = layers.stream().map(layer -> range(source, layer, "top")).toList();
    if (ranges.size() > 1 && ranges.size() != count) {
      source.warn(property + " has other layers than Vs, so every layer got its whole range.");
    }
    Optional<Range> whole =
        ranges.stream()
            .reduce((a, b) -> new Range(Math.min(a.min(), b.min()), Math.max(a.max(), b.max())));
    return layer -> ranges.size() == count ? Optional.of(ranges.get(layer)) : whole;
  }

  private static Range range(Source source, Element layer, String prefix) {
    return new Range(number(source, layer, prefix + "Min"), number(source, layer, prefix + "Max"));
  }
}
