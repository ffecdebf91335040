package org.undertone.core.internal.plugins;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** What added plug-ins have done wrong in this process, for the front ends to tell. */
public final class Faults {
  private static final List<Fault> FAULTS = new CopyOnWriteArrayList<>();
  private static final List<Consumer<Fault>> LISTENERS = new CopyOnWriteArrayList<>();

  /** The first fault of one contribution. */
  public record Fault(String plugin, String id, String reason) {
    @Override
    public String toString() {
      return "'" + id + "' " + reason;
    }
  }

  private Faults() {}

  static synchronized void add(Fault fault) {
    if (of(fault.plugin()).stream().noneMatch(known -> known.id().equals(fault.id()))) {
      FAULTS.add(fault);
      LISTENERS.forEach(listener -> listener.accept(fault));
    }
  }

  public static List<Fault> of(String plugin) {
    return FAULTS.stream().filter(fault -> fault.plugin().equals(plugin)).toList();
  }

  /** The listener is called on whichever thread meets the fault. */
  public static void listen(Consumer<Fault> listener) {
    LISTENERS.add(listener);
  }

  /** The failure at the bottom of a chain of causes, on one line. */
  public static String describe(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; depth < 20 && cause.getCause() != null; depth++) {
      cause = cause.getCause();
    }
    return cause.toString().replaceAll("\\s+", " ");
  }
}
