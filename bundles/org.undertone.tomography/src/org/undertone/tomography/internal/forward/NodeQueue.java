package org.undertone.tomography.internal.forward;

import java.util.Arrays;

/** A binary heap of nodes by their times, which can be lowered in place. */
final class NodeQueue {
  /** Each node's place in the heap, from 1; 0 for a node that has never been in it. */
  private final int[] places;

  private int[] nodes = new int[1024];
  private double[] times = new double[1024];
  private int size;

  NodeQueue(int nodeCount) {
    places = new int[nodeCount];
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Adds a node, or lowers the time of one that is waiting. */
  void offer(int node, double time) {
    int place = places[node];
    if (place == 0) {
      place = ++size;
      if (size + 1 == nodes.length) {
        nodes = Arrays.copyOf(nodes, 2 * size);
        times = Arrays.copyOf(times, 2 * size);
      }
    }
    for (; place > 1 && times[place >> 1] > time; place >>= 1) {
      put(place, nodes[place >> 1], times[place >> 1]);
    }
    put(place, node, time);
  }

  /** Removes the earliest node. */
  int poll() {
    int first = nodes[1];
    int last = nodes[size];
    double time = times[size];
    times[size--] = Double.POSITIVE_INFINITY;
    int place = 1;
    for (int child = 2; child <= size; child = 2 * place) {
      child += times[child + 1] < times[child] ? 1 : 0;
      if (times[child] >= time) {
        break;
      }
      put(place, nodes[child], times[child]);
      place = child;
    }
    put(place, last, time);
    return first;
  }

  private void put(int place, int node, double time) {
    nodes[place] = node;
    times[place] = time;
    places[node] = place;
  }
}
