package org.undertone.formats.internal;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayerStack;

/** Numbers as HV-Inv and Geopsy read them. */
final class PlainText {
  /** How Geopsy's comment above each model of a report begins. */
  static final String MODEL_TITLE = "Layered model";

  private PlainText() {}

  static String line(double... numbers) {
    return DoubleStream.of(numbers)
        .mapToObj(Numbers::exact)
        .collect(Collectors.joining(" ", "", "\n"));
  }

  /** The layer count, then a line for each layer. */
  static String model(LayerStack stack) {
    return IntStream.range(0, stack.size())
        .mapToObj(layer -> line(stack.row(layer)))
        .collect(Collectors.joining("", stack.size() + "\n", ""));
  }
}
