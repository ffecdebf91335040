package org.undertone.tomography.internal.forward;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Place;
import org.undertone.core.rays.Ray;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;

/**
 * Finds rays by shooting a fan from the source, and bisecting between neighbours that pass on both
 * sides of a receiver. Of several rays to one receiver, it keeps the earliest.
 */
abstract class Shooting implements TraveltimeSolver {
  private static final Setting<Double> STEP =
      new Setting<>(
              "shooting-step",
              "Shooting step",
              SettingTypes.number(0.01, 10),
              "0.25",
              "The angle between the rays of a fan.")
          .in("degrees")
          .advanced();
  private static final Setting<Double> FAN =
      new Setting<>(
              "shooting-fan",
              "Shooting fan",
              SettingTypes.number(1, 90),
              "85",
              "How far from the straight line a ray may set out.")
          .in("degrees")
          .advanced();
  private static final Setting<Optional<Double>> CAPTURE =
      new Setting<>(
              "shooting-capture",
              "Capture distance",
              SettingTypes.orElse("auto", SettingTypes.number(1e-6, 1e4)),
              "auto",
              "How near a ray must pass to a receiver; auto is half a cell.")
          .in("m")
          .advanced();

  private static final int BISECTIONS = 24;

  /** Shoots single rays. */
  @FunctionalInterface
  interface Gun {
    /**
     * The ray that sets out at a heading, in radians from +x, up to where it cannot go on, or is
     * {@code reach} metres from the source.
     */
    Ray shoot(Place source, double heading, double reach);
  }

  abstract Gun gun(SmoothField field);

  @Override
  public List<Setting<?>> settings() {
    return List.of(STEP, FAN, CAPTURE);
  }

  @Override
  public Tracer tracer(Medium medium, Settings settings) {
    var field = new SmoothField(medium);
    double cell = Math.min(medium.grid().dx(), medium.grid().dy());
    var aim =
        new Aim(
            Math.toRadians(settings.get(STEP)),
            Math.toRadians(settings.get(FAN)),
            settings.get(CAPTURE).orElse(cell / 2),
            cell);
    return (source, receivers) -> {
      double reach = receivers.stream().mapToDouble(source::distanceTo).max().orElse(0);
      var fan =
          new Fan(gun(field), aim, new RayIntegral(field, interpolates()), source, 1.5 * reach);
      return receivers.stream().map(fan::rayTo).toList();
    };
  }

  /** In radians and metres. Pairs within {@code near} of each other stay straight. */
  private record Aim(double step, double halfFan, double capture, double near) {}

  /** Where a shot passes a receiver: the corner after that, and the miss to the left, in metres. */
  private record Passage(double heading, Ray shot, int corner, double miss) {}

  /** The shots of one source, which its receivers share. */
  private static final class Fan {
    private final Gun gun;
    private final Aim aim;
    private final RayIntegral integral;
    private final Place source;
    private final double reach;
    private final Map<Long, Ray> shots = new HashMap<>();

    Fan(Gun gun, Aim aim, RayIntegral integral, Place source, double reach) {
      this.gun = gun;
      this.aim = aim;
      this.integral = integral;
      this.source = source;
      this.reach = reach;
    }

    Optional<Ray> rayTo(Place receiver) {
      if (source.distanceTo(receiver) <= aim.near) {
        return Optional.of(Ray.straight(source, receiver));
      }
      double chord = Math.atan2(receiver.y() - source.y(), receiver.x() - source.x());
      long first = (long) Math.floor((chord - aim.halfFan) / aim.step);
      long last = (long) Math.ceil((chord + aim.halfFan) / aim.step);
      List<Ray> found = new ArrayList<>();
      Passage before = null;
      for (long index = first; index <= last; index++) {
        Ray shot = shots.computeIfAbsent(index, k -> gun.shoot(source, k * aim.step, reach));
        Passage next = passage(index * aim.step, shot, receiver);
        if (before != null && before.miss * next.miss <= 0) {
          refine(before, next, receiver).ifPresent(found::add);
        }
        before = next;
      }
      return found.stream().min(Comparator.comparingDouble(integral::time));
    }

    /**
     * A shot that ends short of the receiver has no corner, and misses on the side where it ends.
     */
    private Passage passage(double heading, Ray shot, Place receiver) {
      double distance = source.distanceTo(receiver);
      double ux = (receiver.x() - source.x()) / distance;
      double uy = (receiver.y() - source.y()) / distance;
      double along = -distance;
      double aside = 0;
      for (int k = 1; k < shot.size(); k++) {
        double dx = shot.x(k) - receiver.x();
        double dy = shot.y(k) - receiver.y();
        double nextAlong = dx * ux + dy * uy;
        double nextAside = dy * ux - dx * uy;
        if (nextAlong >= 0) {
          double miss = aside + (nextAside - aside) * along / (along - nextAlong);
          return new Passage(heading, shot, k, miss);
        }
        along = nextAlong;
        aside = nextAside;
      }
      return new Passage(heading, shot, 0, aside);
    }

    private Optional<Ray> refine(Passage one, Passage other, Place receiver) {
      if (one.corner == 0 && other.corner == 0) {
        return Optional.empty();
      }
      Passage low = one;
      Passage high = other;
      for (int k = 0; k < BISECTIONS && Math.min(gap(low), gap(high)) > aim.capture / 1000; k++) {
        double heading = (low.heading + high.heading) / 2;
        Passage middle = passage(heading, gun.shoot(source, heading, reach), receiver);
        if (middle.miss * low.miss > 0) {
          low = middle;
        } else {
          high = middle;
        }
      }
      Passage best = gap(low) < gap(high) ? low : high;
      if (gap(best) > aim.capture) {
        return Optional.empty();
      }
      var corners = new Corners(source);
      // The end of the shot gives way to a straight line, so that a miss makes no hook.
      for (int k = 1; k < best.corner; k++) {
        if (receiver.distanceTo(new Place(best.shot.x(k), best.shot.y(k))) > 4 * gap(best)) {
          corners.add(best.shot.x(k), best.shot.y(k));
        }
      }
      corners.add(receiver.x(), receiver.y());
      return Optional.of(corners.toRay());
    }

    private static double gap(Passage passage) {
      return passage.corner == 0 ? Double.POSITIVE_INFINITY : Math.abs(passage.miss);
    }
  }
}
