package org.undertone.numerics.internal.lanes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Formulas compiled to a list of kernel calls on fixed blocks. One thread may use it at a time. */
public final class Program {
  private static final Kernels BEST = Kernels.best();

  /** One kernel call, on the first {@code lanes} lanes. */
  interface Step {
    void run(int lanes);
  }

  private final Step[] steps;

  private Program(List<Step> steps) {
    this.steps = steps.toArray(Step[]::new);
  }

  /** Whether programs run on the Vector API. Their results are the same either way. */
  public static boolean isVectorised() {
    return !(BEST instanceof ScalarKernels);
  }

  /** Computes the first {@code lanes} lanes of every target. */
  public void run(int lanes) {
    for (Step step : steps) {
      step.run(lanes);
    }
  }

  /**
   * Collects assignments, which take effect together: a formula may read any target's old value.
   */
  public static final class Builder {
    private final Map<Lanes, Expr> assignments = new LinkedHashMap<>();

    public Builder set(Lanes target, Expr value) {
      assignments.put(target, value.multipliedOut());
      return this;
    }

    public Program build() {
      return build(BEST);
    }

    Program build(Kernels kernels) {
      return new Program(new Scheduler(kernels, assignments).steps());
    }
  }
}
