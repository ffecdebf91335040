package org.undertone.figures.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.figures.Axis;
import org.undertone.figures.Typeface;

/** Chooses round numbers for an axis: well spaced if it is long, and at least two however short. */
final class Ticks {
  static final double FONT_SIZE = 11;
  static final double POWER_SIZE = 8;

  /** The labelled tenths of a power of ten, from the sparsest choice to the most crowded. */
  private static final int[][] MULTIPLES = {
    {10},
    {10, 30},
    {10, 20, 50},
    {10, 20, 30, 50},
    {10, 20, 30, 50, 70},
    {10, 15, 20, 30, 40, 50, 60, 80}
  };

  /** A logarithmic axis whose limits are in a smaller ratio is labelled in even steps. */
  private static final double LEAST_LOGARITHMIC_RATIO = 4;

  private static final int FINEST_CHOICE = 7;

  /** A minor tick has no text. The power, if there is one, is set as a superscript. */
  record Tick(double value, String text, String power) {
    double width() {
      return Typeface.width(text, FONT_SIZE) + Typeface.width(power, POWER_SIZE);
    }
  }

  private final Axis axis;
  private final double length;
  private final boolean across;

  /** The axis has fixed limits, and a length in points. */
  Ticks(Axis axis, double length, boolean across) {
    this.axis = axis;
    this.length = length;
    this.across = across;
  }

  List<Tick> all() {
    if (!axis.names().isEmpty()) {
      return names();
    }
    if (!axis.isLogarithmic() || axis.max() < LEAST_LOGARITHMIC_RATIO * axis.min()) {
      return best(evenChoices());
    }
    List<Tick> labelled = best(logarithmicChoices());
    List<Tick> ticks = new ArrayList<>(labelled);
    int[] minor =
        length / Math.log10(axis.max() / axis.min()) > 30
            ? IntStream.range(1, 10).map(i -> 10 * i).toArray()
            : MULTIPLES[0];
    multiples(minor, 1).stream()
        .filter(
            tick ->
                labelled.stream().noneMatch(each -> Double.compare(each.value, tick.value) == 0))
        .forEach(tick -> ticks.add(new Tick(tick.value, "", "")));
    return ticks;
  }

  /**
   * The fullest choice that is airy; if that has under three ticks, the first with more that fits.
   */
  private List<Tick> best(List<List<Tick>> choices) {
    List<Tick> best = List.of();
    for (List<Tick> choice : choices) {
      double gap = best.size() < 3 ? (across ? 5 : 1) : best.size() == 3 ? 12 : 24;
      if (choice.size() > best.size() && fits(choice, gap)) {
        best = choice;
      }
    }
    return best.size() >= 2
        ? best
        : choices.stream()
            .filter(choice -> choice.size() >= 2)
            .map(choice -> List.of(choice.get(0), choice.get(choice.size() - 1)))
            .reduce((wider, next) -> fits(wider, 2) || !fits(next, 2) ? wider : next)
            .orElse(best);
  }

  private boolean fits(List<Tick> ticks, double gap) {
    ToDoubleFunction<Tick> extent = tick -> across ? Math.max(20, tick.width()) : FONT_SIZE;
    return IntStream.range(1, ticks.size())
        .allMatch(
            i ->
                place(ticks.get(i)) - place(ticks.get(i - 1))
                    >= gap
                        + (extent.applyAsDouble(ticks.get(i))
                                + extent.applyAsDouble(ticks.get(i - 1)))
                            / 2);
  }

  private double place(Tick tick) {
    return length * RuledAxis.fraction(axis, tick.value);
  }

  /** Steps of 1, 2 or 5 times a power of ten, from the longest down. */
  private List<List<Tick>> evenChoices() {
    int power = (int) Math.floor(Math.log10(axis.max() - axis.min()));
    List<List<Tick>> choices = new ArrayList<>();
    for (int i = 0; i < FINEST_CHOICE; i++) {
      BigDecimal step = BigDecimal.valueOf(new int[] {5, 2, 1}[i % 3], i / 3 - power);
      if (!axis.isCounting() || step.doubleValue() >= 1) {
        choices.add(steps(step));
      }
    }
    return choices;
  }

  private List<Tick> steps(BigDecimal step) {
    double size = Math.max(Math.abs(axis.min()), Math.abs(axis.max()));
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(axis.max() / step.doubleValue() + 1e-9);
    for (long i = (long) Math.ceil(axis.min() / step.doubleValue() - 1e-9); i <= last; i++) {
      ticks.add(tick(step.multiply(BigDecimal.valueOf(i)), size < 1e-3 || size >= 1e8));
    }
    return ticks;
  }

  private List<List<Tick>> logarithmicChoices() {
    List<List<Tick>> choices = new ArrayList<>();
    for (int stride : new int[] {100, 50, 20, 10, 5, 3, 2}) {
      choices.add(multiples(MULTIPLES[0], stride));
    }
    for (int[] multiples : MULTIPLES) {
      choices.add(multiples(multiples, 1));
    }
    return choices;
  }

  /** Multiples of every so many powers of ten. */
  private List<Tick> multiples(int[] multiples, int stride) {
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(axis.min()));
        power <= Math.log10(axis.max()) + 1e-9;
        power++) {
      for (int multiple : power % stride == 0 ? multiples : new int[0]) {
        BigDecimal value = BigDecimal.valueOf(multiple, 1 - power).stripTrailingZeros();
        if (Math.abs(RuledAxis.fraction(axis, value.doubleValue()) - 0.5) <= 0.5 + 1e-9) {
          ticks.add(tick(value, axis.min() < 2e-4 || axis.max() >= 1e6));
        }
      }
    }
    return ticks;
  }

  private static Tick tick(BigDecimal value, boolean asPower) {
    if (value.signum() == 0 || !asPower) {
      return new Tick(
          value.doubleValue(),
          signed(value.toPlainString().replaceFirst(asPower ? "\\..*" : "$", "")),
          "");
    }
    int power = value.precision() - value.scale() - 1;
    String factor = value.scaleByPowerOfTen(-power).stripTrailingZeros().toPlainString();
    return new Tick(
        value.doubleValue(),
        signed(factor.equals("1") ? "10" : factor + "\u00D710"),
        signed(String.valueOf(power)));
  }

  private static String signed(String number) {
    return number.replace('-', '\u2212');
  }

  /** As many as there is room for, when they are set across the axis. */
  private List<Tick> names() {
    int stride = (int) Math.ceil(FONT_SIZE * (axis.max() - axis.min()) / Math.max(1, length));
    return IntStream.rangeClosed(1, axis.names().size())
        .filter(i -> (i - 1) % stride == 0 && i >= axis.min() && i <= axis.max())
        .mapToObj(i -> new Tick(i, Typeface.fitted(axis.names().get(i - 1), FONT_SIZE, 80), ""))
        .toList();
  }
}
