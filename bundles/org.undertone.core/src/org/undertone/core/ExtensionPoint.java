package org.undertone.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.undertone.core.internal.plugins.Guard;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.io.Report;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.io.SurveyWriter;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.PartExecutor;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.core.table.TableProvider;

/** What the installed plug-ins contribute, the built-in ones among them. */
public final class ExtensionPoint<T> {
  private static final List<ExtensionPoint<?>> POINTS = new ArrayList<>();

  public static final ExtensionPoint<Operation> OPERATIONS =
      new ExtensionPoint<>("operations", Operation.class);
  public static final ExtensionPoint<SurveyReader> READERS =
      new ExtensionPoint<>("readers", SurveyReader.class);
  public static final ExtensionPoint<SurveyWriter> WRITERS =
      new ExtensionPoint<>("writers", SurveyWriter.class);
  public static final ExtensionPoint<ForwardSolver> FORWARD_SOLVERS =
      new ExtensionPoint<>("forwardSolvers", ForwardSolver.class);
  public static final ExtensionPoint<TraveltimeSolver> TRAVELTIME_SOLVERS =
      new ExtensionPoint<>("traveltimeSolvers", TraveltimeSolver.class);
  public static final ExtensionPoint<InversionAlgorithm> INVERSION_ALGORITHMS =
      new ExtensionPoint<>("inversionAlgorithms", InversionAlgorithm.class);
  public static final ExtensionPoint<FigureProvider> FIGURES =
      new ExtensionPoint<>("figures", FigureProvider.class);
  public static final ExtensionPoint<TableProvider> TABLES =
      new ExtensionPoint<>("tables", TableProvider.class);

  public static final ExtensionPoint<PartExecutor> EXECUTORS =
      new ExtensionPoint<>("executors", PartExecutor.class);
  public static final ExtensionPoint<Report> REPORTS =
      new ExtensionPoint<>("reports", Report.class);

  private final String name;
  private final Class<T> type;
  private List<Extension<T>> extensions;

  private ExtensionPoint(String name, Class<T> type) {
    this.name = name;
    this.type = type;
    POINTS.add(this);
  }

  /**
   * The built-in ones, then the added ones that work. Each group is by plug-in name, then as each
   * plug-in lists them, so that the order is the same everywhere.
   */
  public synchronized List<Extension<T>> all() {
    if (extensions == null) {
      List<Extension<T>> declared =
          Arrays.stream(
                  Platform.getExtensionRegistry()
                      .getConfigurationElementsFor("org.undertone.core", name))
              .map(element -> new Extension<>(element, type))
              .sorted((a, b) -> a.plugin().compareTo(b.plugin()))
              .toList();
      // An added one may ask for these while it is being tried.
      extensions = declared.stream().filter(extension -> !extension.isAdded()).toList();
      for (Extension<T> extension : declared) {
        if (extension.isAdded() && Guard.admits(extension, find(extension.id()))) {
          extensions = Stream.concat(extensions.stream(), Stream.of(extension)).toList();
        }
      }
    }
    return extensions;
  }

  /** Every point, so that all that plug-ins contribute can be listed. */
  public static List<ExtensionPoint<?>> points() {
    return List.copyOf(POINTS);
  }

  public Optional<Extension<T>> find(String id) {
    return all().stream().filter(extension -> extension.id().equals(id)).findFirst();
  }
}
