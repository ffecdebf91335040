package org.undertone.tomography.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.operation.RunContext;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.tomography.internal.forward.Forward;
import org.undertone.tomography.internal.forward.Pair;

/** The traveltime solvers that are installed, as operations offer them. */
final class Solvers {
  static final SettingType<Extension<TraveltimeSolver>> CHOICE =
      SettingTypes.choice(ExtensionPoint.TRAVELTIME_SOLVERS.all(), Extension::id);

  private Solvers() {}

  /** An operation's own settings, then those of every solver. */
  static List<Setting<?>> after(List<Setting<?>> own) {
    return Stream.concat(
            own.stream(),
            ExtensionPoint.TRAVELTIME_SOLVERS.all().stream()
                .flatMap(solver -> solver.get().settings().stream()))
        .distinct()
        .toList();
  }

  static Forward forward(
      Extension<TraveltimeSolver> solver,
      List<Pair> pairs,
      boolean anisotropic,
      RunContext context) {
    if (anisotropic && !solver.get().allowsAnisotropy()) {
      throw new InputException(
          "--rays " + solver.id() + " is for isotropic cells only. Use eikonal or snell.");
    }
    return new Forward(pairs, solver.get(), context.settings(), context.workers());
  }

  /** Warns of the pairs that have no time, and returns their number. */
  static long countLost(double[] times, RunContext context) {
    long lost = Arrays.stream(times).filter(Double::isNaN).count();
    if (lost > 0) {
      context.warn(
          "No ray was found for "
              + lost
              + " of the "
              + times.length
              + " pairs. --rays eikonal finds one for every pair.");
    }
    return lost;
  }

  /** Exactly so many numbers with colons between them. */
  static Optional<double[]> numbers(String text, int count) {
    String[] parts = text.split(":", -1);
    double[] numbers =
        Arrays.stream(parts).flatMapToDouble(part -> Numbers.parse(part).stream()).toArray();
    return parts.length == count && numbers.length == count
        ? Optional.of(numbers)
        : Optional.empty();
  }
}
