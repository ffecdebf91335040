package org.undertone.numerics.internal.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.undertone.numerics.internal.lanes.Node.Kind;
import org.undertone.numerics.internal.lanes.Program.Step;

/**
 * Turns formulas into kernel calls. Memory traffic sets the speed, so a product that only one sum
 * needs is computed within that sum, and a scratch block is reused as soon as its value is dead.
 */
final class Scheduler {
  private final Kernels kernels;
  private final Map<Lanes, Expr> assignments;
  private final List<Node> order;
  private final Map<Node, Integer> usesLeft = new HashMap<>();
  private final Set<Node> fused = new HashSet<>();
  private final Map<Node, Lanes> blocks = new HashMap<>();
  private final Deque<Lanes> spare = new ArrayDeque<>();

  Scheduler(Kernels kernels, Map<Lanes, Expr> assignments) {
    this.kernels = kernels;
    this.assignments = assignments;
    order = Node.inOrder(assignments.values());
    assignments.values().forEach(this::countUse);
    order.forEach(node -> node.operands.forEach(this::countUse));
    order.stream()
        .filter(node -> node.kind == Kind.SUM)
        .flatMap(sum -> sum.operands.stream().map(term -> term.node))
        .filter(term -> term.kind == Kind.PRODUCT && usesLeft.get(term) == 1)
        .forEach(fused::add);
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (Node node : order) {
      if (node.kind == Kind.INPUT) {
        blocks.put(node, node.source);
      } else if (!fused.contains(node)) {
        node.operands.forEach(this::release);
        blocks.put(node, blockFor(node));
        steps.add(step(node, blocks.get(node)));
      }
    }
    assignments.forEach(
        (target, value) -> {
          Lanes computed = blocks.get(value.node);
          if (value.node.kind == Kind.INPUT && assignments.containsKey(computed)) {
            throw new IllegalArgumentException("A target cannot be a plain copy of a target");
          }
          if (computed != target) {
            steps.add(n -> target.copy(computed, n));
          }
        });
    return steps;
  }

  private void countUse(Expr operand) {
    usesLeft.merge(operand.node, 1, Integer::sum);
  }

  private void release(Expr operand) {
    Node node = operand.node;
    if (fused.contains(node)) {
      node.operands.forEach(this::release);
    } else if (usesLeft.merge(node, -1, Integer::sum) == 0 && node.kind != Kind.INPUT) {
      spare.push(blocks.get(node));
    }
  }

  /** The node's target if nothing still needs what that holds, else a scratch block. */
  private Lanes blockFor(Node node) {
    for (Map.Entry<Lanes, Expr> assignment : assignments.entrySet()) {
      Lanes target = assignment.getKey();
      if (assignment.getValue().node == node
          && order.stream().noneMatch(n -> n.source == target && usesLeft.get(n) > 0)) {
        return target;
      }
    }
    return spare.isEmpty() ? new Lanes() : spare.pop();
  }

  private Step step(Node node, Lanes out) {
    Expr first = node.operands.get(0);
    Expr last = node.operands.get(node.operands.size() - 1);
    Lanes a = blocks.get(first.node);
    Lanes b = blocks.get(last.node);
    double factor = first.factor;
    return switch (node.kind) {
      case SUM -> fused.contains(first.node) ? sum(out, first, last) : sum(out, last, first);
      case PRODUCT -> n -> kernels.product(out, a, b, n);
      case RECIPROCAL -> n -> kernels.reciprocal(out, a, n);
      case SQRT -> n -> kernels.sqrt(out, a, n);
      case EXP -> n -> kernels.exp(out, factor, a, n);
      case LOWER_ARG -> n -> kernels.lowerArg(out, a, b, n);
      case INPUT -> throw new IllegalArgumentException("An input needs no step");
    };
  }

  /** If only one of the terms is a fused product, it is the first. */
  private Step sum(Lanes out, Expr first, Expr second) {
    double s = first.factor;
    double t = second.factor;
    Lanes secondBlock = blocks.get(second.node);
    if (!fused.contains(first.node)) {
      Lanes firstBlock = blocks.get(first.node);
      return n -> kernels.sum(out, s, firstBlock, t, secondBlock, n);
    }
    Lanes a = factorBlock(first, 0);
    Lanes b = factorBlock(first, 1);
    if (!fused.contains(second.node)) {
      return n -> kernels.productSum(out, s, a, b, t, secondBlock, n);
    }
    Lanes c = factorBlock(second, 0);
    Lanes d = factorBlock(second, 1);
    return n -> kernels.twoProducts(out, s, a, b, t, c, d, n);
  }

  private Lanes factorBlock(Expr product, int index) {
    return blocks.get(product.node.operands.get(index).node);
  }
}
