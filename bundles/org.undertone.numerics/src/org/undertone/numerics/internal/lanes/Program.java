package org.undertone.numerics.internal.lanes;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;

/** Formulas compiled to a list of kernel calls on fixed blocks. One thread may use it at a time. */
public final class Program {
  /**
   * Kernel calls that a process makes before it turns to the Vector API. Loading and compiling that
   * takes longer than all the arithmetic of a small command, and changes no result.
   */
  private static final AtomicLong SCALAR_CALLS_LEFT = new AtomicLong(50_000);

  /** Loaded when it is first used. */
  private static final class Best {
    static final Kernels KERNELS = Kernels.best();
  }

  /** One kernel call, on the first {@code lanes} lanes. */
  interface Step {
    void run(int lanes);
  }

  private Step[] steps;

  /** What to compile anew for the best kernels; null once there is no need. */
  private Map<Lanes, Expr> provisional;

  private Program(Kernels kernels, Map<Lanes, Expr> assignments) {
    compile(kernels, assignments);
  }

  private void compile(Kernels kernels, Map<Lanes, Expr> assignments) {
    steps = new Scheduler(kernels, assignments).steps().toArray(Step[]::new);
  }

  /** Whether programs run on the Vector API. Their results are the same either way. */
  public static boolean isVectorised() {
    return !(Best.KERNELS instanceof ScalarKernels);
  }

  /** Computes the first {@code lanes} lanes of every target. */
  public void run(int lanes) {
    if (provisional != null && SCALAR_CALLS_LEFT.addAndGet(-steps.length) < 0) {
      compile(Best.KERNELS, provisional);
      provisional = null;
    }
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

    /** Has the assignments so far read some terms from blocks, and not compute them. */
    public Builder knowing(List<Expr> terms, List<Lanes> values) {
      Map<Node, Node> copies = new HashMap<>();
      for (int i = 0; i < terms.size(); i++) {
        if (terms.get(i).factor != 1) {
          throw new IllegalArgumentException("A known term cannot have a factor");
        }
        copies.put(terms.get(i).node, new Node(values.get(i)));
      }
      UnaryOperator<Expr> copy =
          old -> new Expr(old.factor, copies.getOrDefault(old.node, old.node));
      for (Node node : Node.inOrder(assignments.values())) {
        if (node.kind != Node.Kind.INPUT && !copies.containsKey(node)) {
          copies.put(
              node, new Node(node.kind, node.operands.stream().map(copy).toArray(Expr[]::new)));
        }
      }
      assignments.replaceAll((target, value) -> copy.apply(value));
      return this;
    }

    public Program build() {
      if (SCALAR_CALLS_LEFT.get() < 0) {
        return build(Best.KERNELS);
      }
      Program program = build(new ScalarKernels());
      program.provisional = new LinkedHashMap<>(assignments);
      return program;
    }

    Program build(Kernels kernels) {
      return new Program(kernels, assignments);
    }
  }
}
