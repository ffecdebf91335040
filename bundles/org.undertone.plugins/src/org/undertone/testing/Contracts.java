package org.undertone.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.internal.plugins.Guard;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.inverse.Linearisation;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.numerics.Workers;

/**
 * What every contribution must do, whatever its science. Each check finds one by its id in {@code
 * plugin.xml}, and throws an {@link AssertionError} that says which rule it broke.
 */
public final class Contracts {
  private static final double DERIVATIVE_STEP = 1e-5;

  /** Of a value, for a relative change of a parameter. */
  private static final double DERIVATIVE_TOLERANCE = 1e-3;

  private Contracts() {}

  static void require(boolean kept, String rule) {
    if (!kept) {
      throw new AssertionError("Broken rule: " + rule);
    }
  }

  private static <T> T declared(ExtensionPoint<T> point, String id) {
    Extension<T> extension = Harness.find(point, id);
    require(
        !extension.label().isBlank() && !extension.description().isBlank(),
        "it has a label and a description");
    // The built-in solvers share settings, which a plug-in's may not.
    if (!extension.plugin().startsWith("org.undertone.")) {
      Guard.flaw(extension).ifPresent(flaw -> require(false, flaw));
    }
    return extension.get();
  }

  /**
   * An algorithm stays in the unit cube, gets within the errors of a curved valley's minimum,
   * returns its best first, never loses its start, reports its way to the end, can be cancelled and
   * does not depend on the number of threads.
   */
  public static void checkAlgorithm(String id) {
    AlgorithmContract.check(declared(ExtensionPoint.INVERSION_ALGORITHMS, id));
  }

  /**
   * A solver of layered models gives a value for each point of a curve, the same from many threads
   * at once, and any derivatives agree with differences.
   */
  public static void checkSolver(String id, LayerStack model, Curve data) {
    ForwardSolver solver = declared(ExtensionPoint.FORWARD_SOLVERS, id);
    require(solver.solves(LayerStack.class, data.getClass()), "it solves the given data");
    require(!solver.solves(String.class, data.getClass()), "it declines other kinds of model");
    require(!solver.solves(LayerStack.class, Run.class), "it declines other kinds of data");
    Predictor<LayerStack> predictor = solver.predictor(LayerStack.class, data, Settings.DEFAULTS);
    double[] values = predictor.predict(model).clone();
    require(values.length == data.getFrequenciesHz().size(), "it gives a value for each datum");
    require(Arrays.stream(values).anyMatch(Double::isFinite), "it predicts something");
    List<LayerStack> models = List.of(model, changed(model, 0, 0.1));
    List<double[]> expected = List.of(values, predictor.predict(models.get(1)).clone());
    try (var workers = new Workers(4, () -> false)) {
      List<double[]> found = workers.map(16, i -> predictor.predict(models.get(i % 2)));
      for (int i = 0; i < found.size(); i++) {
        require(
            Arrays.equals(expected.get(i % 2), found.get(i)), "many threads may call it at once");
      }
    }
    predictor.linearise(model).ifPresent(exact -> checkDerivatives(predictor, model, exact));
  }

  private static LayerStack changed(LayerStack model, int parameter, double fraction) {
    double[] parameters = model.parameters();
    parameters[parameter] *= 1 + fraction;
    return LayerStack.ofParameters(model.size(), parameters);
  }

  private static void checkDerivatives(
      Predictor<LayerStack> predictor, LayerStack model, Linearisation exact) {
    double[] parameters = model.parameters();
    for (int j = 0; j < parameters.length; j++) {
      double[] above = predictor.predict(changed(model, j, DERIVATIVE_STEP));
      double[] below = predictor.predict(changed(model, j, -DERIVATIVE_STEP));
      for (int i = 0; i < above.length; i++) {
        double difference = (above[i] - below[i]) / (2 * DERIVATIVE_STEP);
        double error = Math.abs(difference - exact.jacobian()[i][j] * parameters[j]);
        double scale = Math.abs(exact.values()[i]) + Math.abs(difference);
        require(
            Double.isNaN(difference) || error <= DERIVATIVE_TOLERANCE * scale,
            "the derivative of value " + i + " by parameter " + j + " agrees with differences");
      }
    }
  }

  /**
   * A reader is the surest of a sample whatever its file is called, names its items, declines
   * noise, and meets a file that is cut short or garbled with nothing worse than an {@link
   * InputException}.
   */
  public static void checkReader(String id, Path sample) throws IOException {
    SurveyReader reader = declared(ExtensionPoint.READERS, id);
    byte[] bytes = Files.readAllBytes(sample);
    Path file = Files.createTempFile("sample", ".unknown");
    try {
      Source whole = source(file, bytes);
      double confidence = reader.confidence(whole);
      require(
          confidence > 0 && confidence <= 1, "its confidence in the sample is above 0, up to 1");
      for (Extension<SurveyReader> other : ExtensionPoint.READERS.all()) {
        require(
            other.id().equals(id) || confidence(other.get(), whole) < confidence,
            "it is surer of the sample than '" + other.id() + "' is");
      }
      List<? extends Item> items = reader.read(whole);
      require(
          !items.isEmpty() && items.stream().allMatch(item -> item.getName() != null),
          "it reads items that have names");
      var random = new SplittableRandom(1);
      byte[] noise = new byte[1000];
      random.nextBytes(noise);
      require(reader.confidence(source(file, noise)) == 0, "it declines noise");
      for (int trial = 0; trial < 40; trial++) {
        boolean cut = trial % 2 == 0;
        byte[] spoilt = Arrays.copyOf(bytes, cut ? 1 + random.nextInt(bytes.length) : bytes.length);
        spoilt[random.nextInt(spoilt.length)] ^= (byte) (cut ? 0 : 0x40);
        checkSurvives(reader, source(file, spoilt));
      }
    } finally {
      Files.delete(file);
    }
  }

  private static Source source(Path file, byte[] content) throws IOException {
    return new Source(Files.write(file, content), Item.class, warning -> {});
  }

  private static double confidence(SurveyReader reader, Source source) {
    try {
      return reader.confidence(source);
    } catch (InputException e) {
      return 0;
    }
  }

  private static void checkSurvives(SurveyReader reader, Source source) {
    try {
      if (reader.confidence(source) > 0) {
        reader.read(source);
      }
    } catch (InputException e) {
      require(e.getMessage().contains(source.path().toString()), "its errors name the file");
    } catch (RuntimeException e) {
      throw new AssertionError("Broken rule: a damaged file gives an InputException", e);
    }
  }

  /** An operation gives the same tables, items and summary on one thread and on several. */
  public static void checkOperation(
      String id, Map<String, List<Item>> inputs, Map<String, String> settings) {
    declared(ExtensionPoint.OPERATIONS, id);
    Map<String, String> texts = new HashMap<>(settings);
    texts.put("threads", "1");
    Run serial = Harness.run(id, inputs, texts);
    texts.put("threads", "3");
    Run parallel = Harness.run(id, inputs, texts);
    require(
        EcoreUtil.equals(serial.getTables(), parallel.getTables())
            && EcoreUtil.equals(serial.getResults(), parallel.getResults())
            && serial.getSummary().equals(parallel.getSummary()),
        "its result depends on its inputs, settings and seed alone");
  }
}
