package org.undertone.arrays.internal.shot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.undertone.arrays.internal.picking.CurveMerger;
import org.undertone.arrays.internal.picking.Image;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.arrays.internal.picking.Ridge;
import org.undertone.numerics.Workers;

/**
 * SASW: c = 2 pi f d / (the unwrapped phase between receivers d apart). The nearest pairs are
 * unwrapped along frequency; each wider spacing takes its whole turns from the one before.
 */
public final class PhaseDifferences {
  /**
   * Coherence is taken over shots, over pairs of one spacing, and over these neighbouring
   * frequencies.
   */
  private static final double[] NEIGHBOURS = {0.98, 1, 1.02};

  /** The usual limits: a spacing resolves wavelengths from half of itself to three times. */
  private static final double LEAST_PHASE = 2 * Math.PI / 3;

  private static final double GREATEST_PHASE = 4 * Math.PI;
  private static final double LEAST_ERROR = 0.03;

  /** The mean of unit phasors: its size is the coherence. */
  private static final class Phasor {
    double real;
    double imaginary;
    int count;

    double coherence() {
      return Math.hypot(real, imaginary) / count;
    }

    double phaseNear(double expected) {
      return expected + Math.IEEEremainder(Math.atan2(imaginary, real) - expected, 2 * Math.PI);
    }
  }

  private PhaseDifferences() {}

  /** Fills a blank image with each spacing's velocities, and picks their mean along its ridge. */
  public static List<Pick> pick(
      List<Gather> shots, Image image, double leastCoherence, Workers workers) {
    double[] frequencies = image.frequencies();
    List<TreeMap<Double, Phasor>> spacings =
        workers.map(frequencies.length, f -> phasors(shots, frequencies[f]));
    List<List<Pick>> estimates = new ArrayList<>();
    double slowness = Double.NaN;
    for (int f = 0; f < frequencies.length; f++) {
      List<Pick> here = new ArrayList<>();
      double omega = 2 * Math.PI * frequencies[f];
      for (Map.Entry<Double, Phasor> entry : spacings.get(f).entrySet()) {
        double expected =
            Double.isNaN(slowness) ? 0.9 * Math.PI : omega * slowness * entry.getKey();
        if (entry.getValue().coherence() < leastCoherence || expected > 1.2 * GREATEST_PHASE) {
          break;
        }
        double phase =
            entry
                .getValue()
                .phaseNear(
                    entry.getKey().equals(spacings.get(f).firstKey()) && spacings.get(f).size() > 1
                        ? 0.9 * Math.PI
                        : expected);
        slowness = phase > 0 ? phase / (omega * entry.getKey()) : Double.NaN;
        if (phase >= LEAST_PHASE && phase <= GREATEST_PHASE) {
          double scatter =
              Math.sqrt(-2 * Math.log(Math.min(1, entry.getValue().coherence()))) / phase;
          here.add(
              new Pick(
                  frequencies[f], 1 / slowness, Math.hypot(LEAST_ERROR, scatter / 2) / slowness));
        }
      }
      for (Pick pick : here) {
        image.addBell(f, pick.velocity(), 0.05, 1.0 / here.size());
      }
      estimates.add(here);
    }
    return Ridge.find(image, 0.4).stream()
        .flatMap(
            crest ->
                CurveMerger.merge(
                    estimates.get(crest.frequency()).stream().map(List::of).toList(),
                    new double[] {frequencies[crest.frequency()]})
                    .stream())
        .toList();
  }

  /** By spacing, of receivers 1, 2, 3, 4, 6, 9 and so on apart. */
  private static TreeMap<Double, Phasor> phasors(List<Gather> shots, double frequency) {
    TreeMap<Double, Phasor> bySpacing = new TreeMap<>();
    for (Gather shot : shots) {
      for (double neighbour : NEIGHBOURS) {
        double[] phases = shot.phases(neighbour * frequency);
        for (int apart :
            IntStream.iterate(
                    1, step -> step < phases.length, step -> Math.max(step + 1, step * 3 / 2))
                .toArray()) {
          for (int near = 0; near + apart < phases.length; near++) {
            double spacing = Math.rint(100 * (shot.offset(near + apart) - shot.offset(near))) / 100;
            if (spacing > 0) {
              Phasor sum = bySpacing.computeIfAbsent(spacing, key -> new Phasor());
              sum.real += Math.cos(phases[near] - phases[near + apart]);
              sum.imaginary += Math.sin(phases[near] - phases[near + apart]);
              sum.count++;
            }
          }
        }
      }
    }
    return bySpacing;
  }
}
