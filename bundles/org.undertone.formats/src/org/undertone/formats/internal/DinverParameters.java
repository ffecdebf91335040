package org.undertone.formats.internal;

import static org.undertone.formats.internal.DinverArchive.all;
import static org.undertone.formats.internal.DinverArchive.number;
import static org.undertone.formats.internal.DinverArchive.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
  private static final Range SUBLAYERS = new Range(1, 100);

  private DinverParameters() {}

  static ParameterSpace read(Source source, Element model) {
    List<Element> vs = layers(model, "Vs");
    if (vs.isEmpty()) {
      throw source.error("its parameters have no layer of Vs. Add some in Dinver.");
    }
    IntFunction<Optional<Range>> vp = limits(source, model, "Vp", vs.size());
    IntFunction<Optional<Range>> poisson = limits(source, model, "Nu", vs.size());
    IntFunction<Optional<Range>> density = limits(source, model, "Rho", vs.size());
    List<Limits> limits = new ArrayList<>();
    var top = new Range(0, 0);
    for (int i = 0; i < vs.size(); i++) {
      Element layer = vs.get(i);
      // A linked layer takes its bottom from the one that it names.
      Element leader =
          all(model, "ParamLayer").stream()
              .filter(other -> other.getAttribute("name").equals(text(layer, "linkedTo")))
              .findFirst()
              .orElse(layer);
      var whole =
          new Limits(
              range(source, leader, "dh"),
              text(leader, "isDepth").equals("true"),
              values(source, layer),
              vp.apply(i),
              poisson.apply(i),
              density.apply(i),
              message -> source.error("in layer " + layer.getAttribute("name") + ", " + message));
      limits.addAll(
          isUniform(layer) || i == vs.size() - 1
              ? List.of(whole)
              : sublayers(source, layer, whole, top));
      top = whole.bottom(top);
    }
    ParameterSpace space = ForeignBounds.of(source, limits);
    readConditions(source, vs, space);
    // Dinver's own template for a script is all comments.
    if (text(model, "text")
        .lines()
        .anyMatch(line -> !line.isBlank() && !line.strip().startsWith("//"))) {
      source.warn("its script of further conditions was not read.");
    }
    return space;
  }

  private static List<Limits> sublayers(Source source, Element layer, Limits whole, Range top) {
    double count = number(source, layer, "nSubayers");
    if (!SUBLAYERS.contains(count)) {
      throw whole
          .error()
          .apply("there must be 1 to 100 sub-layers. Correct their number in Dinver.");
    }
    int parts = (int) count;
    source.warn(
        "the gradient of layer "
            + layer.getAttribute("name")
            + " became "
            + parts
            + " uniform layers, each with the gradient's whole range.");
    Range thickness = whole.thickness(top);
    var each = new Range(thickness.min() / parts, thickness.max() / parts);
    return IntStream.range(0, parts).mapToObj(part -> whole.withThickness(each)).toList();
  }

  private static void readConditions(Source source, List<Element> vs, ParameterSpace space) {
    long ordered =
        vs.stream()
            .skip(1)
            .filter(layer -> text(layer, "lastParamCondition").equals("true"))
            .count();
    if (ordered > 0 && ordered < vs.size() - 1) {
      source.warn(
          "it allows a drop in Vs at some interfaces only. Here all of them may have one, if the data call for it.");
    } else if (vs.size() > 1) {
      space.setVsIncreases(ordered > 0);
    }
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
    List<Range> ranges =
        layers(model, property).stream().map(layer -> values(source, layer)).toList();
    if (ranges.size() > 1 && ranges.size() != count) {
      source.warn(property + " has other layers than Vs, so every layer got its whole range.");
    }
    Optional<Range> whole = ranges.stream().reduce(DinverParameters::union);
    return layer -> ranges.size() == count ? Optional.of(ranges.get(layer)) : whole;
  }

  private static boolean isUniform(Element layer) {
    return text(layer, "shape").equals("Uniform");
  }

  /** What the property may be anywhere in a layer. */
  private static Range values(Source source, Element layer) {
    Range top = range(source, layer, "top");
    return isUniform(layer) ? top : union(top, range(source, layer, "bottom"));
  }

  private static Range union(Range a, Range b) {
    return new Range(Math.min(a.min(), b.min()), Math.max(a.max(), b.max()));
  }

  private static Range range(Source source, Element layer, String prefix) {
    return new Range(number(source, layer, prefix + "Min"), number(source, layer, prefix + "Max"));
  }
}
