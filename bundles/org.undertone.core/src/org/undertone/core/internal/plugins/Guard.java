package org.undertone.core.internal.plugins;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.undertone.core.Extension;
import org.undertone.core.InputException;
import org.undertone.core.internal.plugins.Faults.Fault;
import org.undertone.core.io.Report;
import org.undertone.core.io.Source;
import org.undertone.core.operation.Operation;
import org.undertone.core.setting.Configurable;
import org.undertone.core.setting.Setting;

/** Keeps the faults of an added plug-in from spoiling work that does not use it. */
public final class Guard implements InvocationHandler {
  /** The questions that are put to every contribution, with the answers that pass one over. */
  private static final Map<String, Object> DECLINES =
      Map.of(
          "confidence",
          0.0,
          "solves",
          false,
          "canWrite",
          false,
          "hasTable",
          false,
          "figure",
          Optional.empty());

  /** The commands that are no operation. */
  public static final List<String> COMMON_COMMANDS = List.of("help", "plugin", "rerun");

  private static final List<String> COMMON_FLAGS =
      List.of("help", "json", "out", "seed", "threads");

  private final Object guarded;
  private final Extension<?> extension;

  private Guard(Object guarded, Extension<?> extension) {
    this.guarded = guarded;
    this.extension = extension;
  }

  /**
   * Whether a contribution can be offered; if not, its fault is recorded.
   *
   * @param namesake the contribution that already has its id
   */
  public static <T> boolean admits(Extension<T> extension, Optional<Extension<T>> namesake) {
    Optional<String> flaw =
        namesake.map(other -> other.plugin() + " has that id already").or(() -> flaw(extension));
    flaw.ifPresent(
        reason ->
            Faults.add(new Fault(extension.plugin(), extension.id(), "is left out: " + reason)));
    return flaw.isEmpty();
  }

  /** What is wrong with a contribution's declaration, found by loading it and asking. */
  public static Optional<String> flaw(Extension<?> extension) {
    if (!extension.id().matches("[A-Za-z0-9][\\w.-]*")
        || COMMON_COMMANDS.contains(extension.id())) {
      return Optional.of("its id must be words joined by hyphens, and none of " + COMMON_COMMANDS);
    }
    try {
      return extension.get() instanceof Configurable configurable
          ? flagFlaw(extension.id(), configurable)
          : Optional.empty();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return Optional.of(Faults.describe(e));
    }
  }

  private static Optional<String> flagFlaw(String id, Configurable configurable) {
    boolean isCommand = configurable instanceof Operation || configurable instanceof Report;
    List<String> flags = new ArrayList<>();
    for (Setting<?> setting : configurable.settings()) {
      setting.parse(setting.defaultText());
      flags.add(setting.name());
      // These join the flags of other plug-ins' operations, where a clash would stop the command.
      if (!isCommand && !setting.name().startsWith(id + "-")) {
        return Optional.of("its setting '" + setting.name() + "' must start with '" + id + "-'");
      }
    }
    if (configurable instanceof Operation operation) {
      operation.inputs().forEach(input -> flags.add(input.name()));
    }
    Set<String> taken = new HashSet<>(COMMON_FLAGS);
    return flags.stream()
        .filter(flag -> !taken.add(flag))
        .findFirst()
        .map(flag -> "the name '" + flag + "' of one of its inputs or settings is taken");
  }

  /** The same contribution, except that it declines a question instead of failing at it. */
  public static <T> T around(T contribution, Class<T> type, Extension<T> extension) {
    if (Arrays.stream(type.getMethods())
        .noneMatch(method -> DECLINES.containsKey(method.getName()))) {
      return contribution;
    }
    Set<Class<?>> interfaces = new LinkedHashSet<>(List.of(type));
    for (Class<?> kind = contribution.getClass(); kind != null; kind = kind.getSuperclass()) {
      Arrays.stream(kind.getInterfaces())
          .filter(other -> Modifier.isPublic(other.getModifiers()))
          .forEach(interfaces::add);
    }
    return type.cast(
        Proxy.newProxyInstance(
            contribution.getClass().getClassLoader(),
            interfaces.toArray(Class<?>[]::new),
            new Guard(contribution, extension)));
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    try {
      return method.invoke(guarded, arguments);
    } catch (InvocationTargetException e) {
      Throwable failure = e.getCause();
      if (failure instanceof InputException
          || failure instanceof CancellationException
          || failure instanceof OutOfMemoryError) {
        throw failure;
      }
      String reason = "failed with " + Faults.describe(failure);
      if (DECLINES.containsKey(method.getName())) {
        Faults.add(new Fault(extension.plugin(), extension.id(), reason));
        return DECLINES.get(method.getName());
      }
      if (arguments != null && arguments[0] instanceof Source source) {
        throw source.error(
            "the reader '"
                + extension.id()
                + "' of plug-in "
                + extension.plugin()
                + " "
                + reason
                + ". Check the file, or tell the plug-in's authors.");
      }
      throw failure;
    }
  }
}
