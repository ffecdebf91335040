package org.undertone.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** An immutable array of numbers, which copies of a survey object can share. */
public final class Doubles {
  private final double[] values;

  private Doubles(double[] values) {
    this.values = values;
  }

  public static Doubles of(double... values) {
    return new Doubles(values.clone());
  }

  /** So many values, each from its index. */
  public static Doubles of(int size, IntToDoubleFunction value) {
    double[] values = new double[size];
    Arrays.setAll(values, value);
    return new Doubles(values);
  }

  /** Reads what {@link #toString} wrote; EMF calls it by this name. */
  public static Doubles valueOf(String text) {
    return text.isBlank()
        ? of()
        : new Doubles(Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  public int size() {
    return values.length;
  }

  public double get(int index) {
    return values[index];
  }

  public double[] toArray() {
    return values.clone();
  }

  public DoubleStream stream() {
    return Arrays.stream(values);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Doubles doubles && Arrays.equals(values, doubles.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return stream().mapToObj(Double::toString).collect(Collectors.joining(" "));
  }
}
