package org.undertone.tomography.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.Numbers;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;

/** A standard error that the user gives for every pick: a time, plus a fraction of the pick's. */
record PickError(double seconds, double fraction) {
  static final SettingType<PickError> TYPE =
      SettingTypes.of(
          "a time such as 0.5ms or 0.8ns, a share such as 2%, or both, as in 0.5ms+2%",
          List.of(), PickError::parse);

  private static final Pattern TERM = Pattern.compile("(.+?) *(%|[mun]?s)");

  private static Optional<PickError> parse(String text) {
    double seconds = 0;
    double fraction = 0;
    for (String part : text.split("\\+", -1)) {
      Matcher term = TERM.matcher(part.strip());
      double size = term.matches() ? Numbers.parse(term.group(1)).orElse(0) : 0;
      if (size < 1e-15 || size > 1e12) {
        return Optional.empty();
      } else if (term.group(2).equals("%")) {
        fraction += size / 100;
      } else {
        seconds += size / TimeColumn.of(term.group(2)).perSecond();
      }
    }
    return Optional.of(new PickError(seconds, fraction));
  }

  /** In seconds, for a time in seconds. */
  double of(double time) {
    return seconds + fraction * time;
  }
}
