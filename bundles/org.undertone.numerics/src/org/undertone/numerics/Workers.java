package org.undertone.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs numbered, independent tasks on a fixed number of threads. Results are ordered by number, so
 * they do not depend on how many threads there are. Calls may be nested.
 */
public final class Workers implements AutoCloseable {

  private final int threads;
  private final BooleanSupplier cancelled;
  private final ForkJoinPool pool;

  /** Once {@code cancelled} is true, the next task throws {@link CancellationException}. */
  public Workers(int threads, BooleanSupplier cancelled) {
    this.threads = threads;
    this.cancelled = cancelled;
    pool = threads > 1 ? new ForkJoinPool(threads - 1) : null;
  }

  /** Runs every task on the caller's thread. */
  public static Workers serial() {
    return new Workers(1, () -> false);
  }

  public int threads() {
    return threads;
  }

  /** Throws {@link CancellationException} if the work has been cancelled. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** Runs tasks 0 to {@code count - 1} and rethrows the first failure, after all have stopped. */
  public void forEach(int count, IntConsumer task) {
    var next = new AtomicInteger();
    var failure = new AtomicReference<RuntimeException>();
    Runnable drain =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              checkCancelled();
              task.accept(i);
            }
          } catch (RuntimeException e) {
            failure.compareAndSet(null, e);
          } finally {
            next.set(count);
          }
        };
    List<ForkJoinTask<?>> helpers = new ArrayList<>();
    int wanted = Math.min(threads, count) - 1;
    for (int i = 0; i < wanted; i++) {
      helpers.add(pool.submit(drain));
    }
    drain.run();
    helpers.forEach(ForkJoinTask::join);
    if (failure.get() != null) {
      throw failure.get();
    }
  }

  /** The results of tasks 0 to {@code count - 1}, in that order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    var results = new AtomicReferenceArray<T>(count);
    forEach(count, i -> results.set(i, task.apply(i)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}
