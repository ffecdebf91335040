package org.undertone.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Order, nesting, failure and cancelling. */
class WorkersTest {
  @Test
  void nestedResultsKeepTheirOrder() {
    try (var workers = new Workers(3, () -> false)) {
      assertEquals(
          List.of(List.of(0, 1), List.of(10, 11), List.of(20, 21)),
          workers.map(3, i -> workers.map(2, j -> 10 * i + j)));
    }
  }

  @Test
  void aTasksFailureReachesTheCaller() {
    try (var workers = new Workers(3, () -> false)) {
      assertThrows(ArithmeticException.class, () -> workers.map(50, i -> 1 / (i - 20)));
    }
  }

  @Test
  void cancellingStopsFurtherTasks() {
    var done = new AtomicInteger();
    try (var workers = new Workers(2, () -> done.get() >= 10)) {
      assertThrows(
          CancellationException.class, () -> workers.forEach(1000, i -> done.incrementAndGet()));
    }
    assertTrue(done.get() <= 11, done + " tasks ran");
  }
}
