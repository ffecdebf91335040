package org.undertone.formats.internal.metadata;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.undertone.core.io.Source;
import org.undertone.formats.internal.IsoTime;
import org.undertone.model.Doubles;
import org.undertone.model.survey.ChannelResponse;
import org.undertone.model.survey.SurveyFactory;

/** A response as it is being read: its roots in rad/s, and what it responds to. */
final class PolesAndZeros {
  private static final Pattern UNIT =
      Pattern.compile("(N|U|M|C|)M(/S(?:EC)?(\\*\\*2|\\^2|2|/S(?:EC)?)?)?");
  private static final Map<String, Double> PER_METRE =
      Map.of("N", 1e9, "U", 1e6, "M", 1e3, "C", 1e2, "", 1.0);

  private record Root(double real, double imaginary) {
    boolean isOrigin() {
      return real == 0 && imaginary == 0;
    }

    double distance(double omega) {
      return Math.hypot(real, omega - imaginary);
    }
  }

  private final List<Root> zeros = new ArrayList<>();
  private final List<Root> poles = new ArrayList<>();

  void add(boolean pole, double real, double imaginary) {
    (pole ? poles : zeros).add(new Root(real, imaginary));
  }

  /** The size at a frequency of the product over the zeros divided by that over the poles. */
  double size(double frequencyHz) {
    double omega = 2 * Math.PI * frequencyHz;
    return zeros.stream().mapToDouble(root -> root.distance(omega)).reduce(1, (a, b) -> a * b)
        / poles.stream().mapToDouble(root -> root.distance(omega)).reduce(1, (a, b) -> a * b);
  }

  /**
   * The response to velocity in m/s.
   *
   * @param gain counts for each of the input unit, such as M, M/S or NM/S**2
   * @return empty if the unit is not one of ground motion, or a number has overflowed
   */
  Optional<ChannelResponse> toVelocity(double gain, String inputUnit) {
    Matcher unit = UNIT.matcher(inputUnit.toUpperCase(Locale.ROOT).replaceAll("[\\s()]", ""));
    if (!unit.matches()) {
      return Optional.empty();
    }
    List<Root> above = new ArrayList<>(zeros);
    List<Root> below = new ArrayList<>(poles);
    if (unit.group(3) != null) {
      above.add(new Root(0, 0));
    } else if (unit.group(2) == null) {
      above.stream()
          .filter(Root::isOrigin)
          .findFirst()
          .ifPresentOrElse(above::remove, () -> below.add(new Root(0, 0)));
    }
    ChannelResponse response = SurveyFactory.eINSTANCE.createChannelResponse();
    response.setZeros(parts(above));
    response.setPoles(parts(below));
    response.setGain(gain * PER_METRE.get(unit.group(1)));
    boolean finite =
        Double.isFinite(response.getGain())
            && DoubleStream.concat(response.getZeros().stream(), response.getPoles().stream())
                .allMatch(Double::isFinite);
    return finite ? Optional.of(response) : Optional.empty();
  }

  private static Doubles parts(List<Root> roots) {
    return Doubles.of(
        roots.stream()
            .flatMapToDouble(root -> DoubleStream.of(root.real, root.imaginary))
            .toArray());
  }

  /** An epoch's start or end as an ISO instant; null if the text is blank. */
  static String instant(String text, Source source) {
    return text.isBlank()
        ? null
        : IsoTime.parse(text.strip())
            .orElseThrow(
                () ->
                    source.error("'" + text + "' is not a time. Write it as 2020-01-31T12:00:00."))
            .toString();
  }
}
