package org.undertone.numerics.internal.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reverse-mode differentiation: formulas for the derivatives of a weighted sum of results. */
public final class Gradient {
  private final Map<Node, Expr> adjoints = new HashMap<>();

  /** Differentiates the sum of {@code weights[i] * results[i]}, holding the weights constant. */
  public Gradient(List<Expr> results, List<Expr> weights) {
    for (int i = 0; i < results.size(); i++) {
      add(results.get(i), weights.get(i));
    }
    List<Node> order = new ArrayList<>(Node.inOrder(results));
    for (int i = order.size() - 1; i >= 0; i--) {
      passBack(order.get(i));
    }
  }

  /** The derivative with respect to an input, which must be the very object that was used. */
  public Expr withRespectTo(Expr input) {
    return adjoints.getOrDefault(input.node, input.times(0));
  }

  private void passBack(Node node) {
    Expr weight = adjoints.get(node);
    Expr value = new Expr(1, node);
    List<Expr> operands = node.operands;
    switch (node.kind) {
      case INPUT, SUM -> operands.forEach(operand -> add(operand, weight));
      case PRODUCT -> {
        add(operands.get(0), weight.times(operands.get(1)));
        add(operands.get(1), weight.times(operands.get(0)));
      }
      case RECIPROCAL -> add(operands.get(0), weight.times(value).times(value).times(-1));
      case SQRT -> add(operands.get(0), weight.times(value.reciprocal()).times(0.5));
      case EXP -> add(operands.get(0), weight.times(value));
      case LOWER_ARG -> throw new IllegalArgumentException("An argument has no complex derivative");
    }
  }

  private void add(Expr operand, Expr weight) {
    adjoints.merge(operand.node, weight.times(operand.factor), Expr::plus);
  }
}
