package org.undertone.numerics.internal.lanes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One operation in a formula's graph. Nodes are equal only to themselves. */
final class Node {
  /** What a node computes from its operands. */
  enum Kind {
    INPUT,
    SUM,
    PRODUCT,
    RECIPROCAL,
    SQRT,
    EXP,
    LOWER_ARG
  }

  final Kind kind;

  /** Only {@code SUM} and {@code EXP} have operands with a factor other than 1. */
  final List<Expr> operands;

  /** The block that an {@code INPUT} reads. */
  final Lanes source;

  Node(Kind kind, Expr... operands) {
    this.kind = kind;
    this.operands = List.of(operands);
    source = null;
  }

  Node(Lanes source) {
    kind = Kind.INPUT;
    operands = List.of();
    this.source = source;
  }

  /** Every node that the results need, each after its operands. */
  static List<Node> inOrder(Collection<Expr> results) {
    List<Node> order = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    results.forEach(result -> result.node.visit(seen, order));
    return order;
  }

  private void visit(Set<Node> seen, List<Node> order) {
    if (seen.add(this)) {
      operands.forEach(operand -> operand.node.visit(seen, order));
      order.add(this);
    }
  }
}
