package org.undertone.arrays.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.arrays.internal.noise.BesselFit;
import org.undertone.arrays.internal.noise.Pairs;
import org.undertone.arrays.internal.picking.Image;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.Revisions;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Coherency;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.VelocityImage;
import org.undertone.numerics.Workers;

/**
 * Changes to a finished run's picks and rings. Call them within an edit of the project. The run's
 * table and summary follow, and its warnings say that picks were changed by hand.
 */
public final class PickEdits {
  private static final String BY_HAND =
      "Picks were changed by hand; running this again would not repeat that.";

  /** A click snaps to a peak within this factor of it. */
  private static final double SNAP = 1.2;

  private static final Range HAND_ERRORS = new Range(0.03, 0.15);

  private PickEdits() {}

  /** The first item of a kind among some, or else among the other results of their runs. */
  public static <T extends Item> Optional<T> partIn(List<Item> items, Class<T> kind) {
    return Items.ofType(items, kind).stream()
        .findFirst()
        .or(
            () ->
                items.stream()
                    .map(Item::eContainer)
                    .flatMap(
                        parent ->
                            parent instanceof Run run
                                    && !Items.ofType(run.getResults(), VelocityImage.class)
                                        .isEmpty()
                                ? Items.ofType(run.getResults(), kind).stream()
                                : Stream.empty())
                    .findFirst());
  }

  public static Optional<VelocityImage> imageIn(List<Item> items) {
    return partIn(items, VelocityImage.class);
  }

  /** The curves that are the outcome of an item's run: the first, and any of higher modes. */
  public static List<DispersionCurve> curvesOn(Item part) {
    List<DispersionCurve> all =
        part.eContainer() instanceof Run run
            ? Items.ofType(run.getResults(), DispersionCurve.class)
            : List.of();
    return all.stream().filter(curve -> curve == all.get(0) || curve.getMode() > 0).toList();
  }

  /**
   * Picks the nearest peak for a mode, in place of that mode's pick there, and of another mode's on
   * it.
   */
  public static void pick(VelocityImage item, int mode, double frequency, double velocity) {
    Image image = Image.of(item);
    int f =
        nearest(image.frequencies(), frequency, IntStream.range(0, image.frequencies().length))
            .orElseThrow();
    Optional<Integer> peak =
        nearest(
                image.velocities(),
                velocity,
                IntStream.range(0, image.velocities().length).filter(v -> image.isPeak(f, v)))
            .filter(v -> Math.abs(Math.log(image.velocities()[v] / velocity)) < Math.log(SNAP));
    double snapped = peak.map(v -> image.velocityOfPeak(f, v)).orElse(velocity);
    double error =
        peak.map(v -> HAND_ERRORS.clamp(image.halfWidth(f, v) / 3)).orElse(HAND_ERRORS.max());
    var pick = new Pick(image.frequencies()[f], snapped, error * snapped);
    Run run = (Run) item.eContainer();
    if (curvesOn(item).stream().noneMatch(curve -> curve.getMode() == mode)) {
      DispersionCurve curve = Pick.toCurve("Mode " + mode, List.of());
      curve.setMode(mode);
      run.getResults().add(curve);
    }
    for (DispersionCurve curve : curvesOn(item)) {
      List<Pick> picks = new ArrayList<>(Pick.of(curve, 0));
      picks.removeIf(
          old ->
              Double.compare(old.frequency(), pick.frequency()) == 0
                  && (curve.getMode() == mode
                      || Math.abs(old.velocity() - snapped) < 2 * pick.sigma()));
      if (curve.getMode() == mode) {
        picks.add(pick);
      }
      Pick.fill(curve, picks);
    }
    report(run, true);
  }

  private static Optional<Integer> nearest(double[] axis, double value, IntStream indices) {
    return indices
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(Math.log(axis[i] / value))));
  }

  /** Deletes some of the picks that {@link #curvesOn} has. */
  public static void delete(VelocityImage item, List<Pick> picks) {
    for (DispersionCurve curve : curvesOn(item)) {
      Pick.fill(curve, Pick.of(curve, 0).stream().filter(pick -> !picks.contains(pick)).toList());
    }
    if (curvesOn(item).stream().allMatch(curve -> curve.getValues().size() == 0)) {
      throw new InputException("That would delete every pick. Delete the run instead.");
    }
    report((Run) item.eContainer(), true);
  }

  /**
   * Moves the edge of a ring that is nearest to one radius to another, as the setting would have.
   */
  public static void moveRingEdge(Coherency item, double from, double to) {
    Run run = (Run) item.eContainer();
    if (Items.ofType(run.getResults(), Coherency.class).size() > 1) {
      throw new InputException(
          "The sub-arrays of a run share their rings. Set Rings in its form, and run it again.");
    }
    double[] edges = item.getRingEdgesM().toArray();
    int moved =
        IntStream.range(0, edges.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(edges[i] - from)))
            .orElseThrow();
    edges[moved] = Math.rint(100 * to) / 100;
    Arrays.sort(edges, moved / 2 * 2, moved / 2 * 2 + 2);
    var pairs = new Pairs(item);
    pairs.setRings(
        IntStream.range(0, edges.length / 2)
            .mapToObj(i -> new Range(edges[2 * i], edges[2 * i + 1]))
            .toList());
    Revisions.setSetting(
        run,
        SpacOperation.RINGS.name(),
        pairs.ringRadii().stream()
            .map(ring -> Numbers.exact(ring.min()) + ":" + Numbers.exact(ring.max()))
            .collect(Collectors.joining(",")));
    Map<String, String> texts = new HashMap<>();
    run.getSettings().forEach(setting -> texts.put(setting.getName(), setting.getValue()));
    var settings = new Settings(texts);
    BesselFit fit = SpacOperation.fit(pairs, settings, Workers.serial());
    boolean byHand = run.getWarnings().contains(BY_HAND);
    if (settings.get(SpacOperation.METHOD) == SpacOperation.Method.MSPAC) {
      imageIn(List.of(item))
          .ifPresent(image -> image.setValues(fit.image().toItem("").getValues()));
      if (!byHand) {
        Pick.fill(curvesOn(item).get(0), fit.picks());
      }
    }
    run.getTables().set(1, SpacOperation.table(pairs));
    report(run, byHand);
  }

  private static void report(Run run, boolean byHand) {
    if (byHand && !run.getWarnings().contains(BY_HAND)) {
      run.getWarnings().add(BY_HAND);
    }
    List<DispersionCurve> curves = curvesOn(run.getResults().get(0));
    var result = new Result(Picking.table(curves));
    run.getTables().stream().skip(1).forEach(table -> result.addTable(EcoreUtil.copy(table)));
    result.summary().putAll(run.getSummary());
    Picking.describe(curves.stream().flatMap(curve -> Pick.of(curve, 0).stream()).toList(), result);
    Revisions.setReport(run, result);
  }
}
