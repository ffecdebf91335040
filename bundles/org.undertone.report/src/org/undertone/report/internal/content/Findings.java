package org.undertone.report.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.undertone.core.earth.SiteFigures;

/**
 * What a run found, in plain sentences. They follow from the keys of its summary, so a plug-in that
 * uses the same keys gets the same sentences.
 */
final class Findings {
  /** How directly a finding answers a client's question, from most to least. */
  enum Rank {
    GROUND,
    RESONANCE,
    OTHER,
    INTERMEDIATE
  }

  /** What one run found. */
  record Finding(Analysis analysis, Rank rank, List<String> paragraphs) {}

  /** Sentences, of which the first must apply. */
  private record Wording(Rank rank, List<String> sentences) {}

  private static final int MOST_VALUES = 5;

  private static final List<Wording> WORDINGS =
      List.of(
          wording(
              Rank.GROUND,
              "The three-dimensional model of Vs reaches a depth of {depth_m} m, in cells of {cell_m} m, and rests on the profiles at {nodes_used} places.",
              "The profile that represents it has a Vs30 of {representative_vs30_m_s} m/s."),
          wording(
              Rank.GROUND,
              "Vs profiles were sought at {nodes} places: {ok} fit their data, {poor_fit} fit poorly and {failed} failed.",
              "At the median place, the average Vs of the top {average_depth_m} m is {vs_average_median_m_s} m/s.",
              "The data typically resolve the ground to {resolved_depth_median_m} m."),
          wording(
              Rank.GROUND,
              "Down the well, the average velocity to a depth of {depth_m} m is {average_velocity_m_s} m/s.",
              "Over the top 30 m it is {v30_m_s} m/s, which is Vs30 if the picks are of shear waves.",
              "The profile misses the picked times by {rms_ms} ms (RMS)."),
          wording(
              Rank.GROUND,
              "Where rays cross the section, the velocity ranges from {min_velocity_m_s} to {max_velocity_m_s} m/s, with a mean of {mean_velocity_m_s} m/s.",
              "The section fits {picks_fitted} of the {picks} picks with a \u03C7\u00B2 of {chi2} per pick.",
              "In a test of resolution, the same rays recover a checkerboard with a correlation of {checkerboard_correlation}."),
          wording(
              Rank.OTHER,
              "The uniform ground that best explains the traveltimes has a velocity of {isotropic_velocity_m_s} m/s.",
              "Allowing for anisotropy, it is fastest, at {velocity_m_s} m/s, in the direction {direction_deg}\u00B0, and {ratio} times as fast across that.",
              "{picks_fitted} of the {picks} picks were used."),
          wording(
              Rank.INTERMEDIATE,
              "The dispersion of surface waves was measured at {points} points from {min_frequency_hz} to {max_frequency_hz} Hz.",
              "Their wavelengths are {min_wavelength_m} to {max_wavelength_m} m."));

  private Findings() {}

  private static Wording wording(Rank rank, String... sentences) {
    return new Wording(rank, List.of(sentences));
  }

  static Finding of(Analysis analysis) {
    Values summary = analysis.summary();
    if (summary.number("vs30_m_s") > 0 && summary.has("chi2")) {
      return new Finding(analysis, Rank.GROUND, new Ground(analysis).paragraphs());
    }
    if (summary.has("f0_hz") && summary.has("a0")) {
      return new Finding(analysis, Rank.RESONANCE, List.of(HvQuality.finding(summary)));
    }
    Optional<Wording> known =
        WORDINGS.stream()
            .filter(wording -> summary.fill(wording.sentences.get(0)).isPresent())
            .findFirst();
    Rank rank = known.map(Wording::rank).orElse(Rank.OTHER);
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        known.map(wording -> filled(summary, wording.sentences)).orElseGet(() -> listed(summary)));
    known.flatMap(wording -> siteClass(summary)).ifPresent(paragraphs::add);
    return new Finding(
        analysis,
        rank == Rank.OTHER && analysis.isEarlyStep() ? Rank.INTERMEDIATE : rank,
        paragraphs);
  }

  /** Of a well or a grid that gives a Vs30. */
  private static Optional<String> siteClass(Values summary) {
    if (summary.number("v30_m_s") > 0) {
      return Optional.of(
          "If the picks are of shear waves, then by Vs30 alone the site"
              + Ground.classesOf(summary.number("v30_m_s")));
    }
    if (Ground.averagesOver30(summary)
        && summary.number("resolved_depth_median_m") < SiteFigures.VS30_DEPTH_M) {
      return Optional.of("That average is therefore partly extrapolated, and no class is given.");
    }
    return Optional.of(summary.number("vs_average_median_m_s"))
        .filter(vs -> vs > 0 && Ground.averagesOver30(summary))
        .map(
            vs -> "By Vs30 alone, the median place" + Ground.classesOf(vs) + " Others may differ.");
  }

  /** Those of some sentences whose values the summary has. */
  private static String filled(Values summary, List<String> sentences) {
    return sentences.stream()
        .map(summary::fill)
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  private static String listed(Values summary) {
    return summary.keys().isEmpty()
        ? "Its results are its figures and tables."
        : summary.keys().stream()
            .limit(MOST_VALUES)
            .map(key -> Words.label(key) + ": " + summary.text(key))
            .collect(Collectors.joining("; ", "", "."));
  }

  /**
   * The most telling first, and of those the current before the out of date and then the newest.
   * Runs that were repeated later are left out, and so are minor ones unless there are no others.
   */
  static List<Finding> main(List<Analysis> analyses) {
    List<Finding> latest = new ArrayList<>();
    for (int i = analyses.size() - 1; i >= 0; i--) {
      Analysis analysis = analyses.get(i);
      if (latest.stream().noneMatch(later -> later.analysis.replaces(analysis))) {
        latest.add(of(analysis));
      }
    }
    latest.sort(
        Comparator.comparing(Finding::rank).thenComparing(each -> each.analysis.outOfDate()));
    List<Finding> major =
        latest.stream()
            .filter(
                each ->
                    each.rank.compareTo(Rank.OTHER) < 0
                        || each.rank == Rank.OTHER && !each.analysis.isSimulation())
            .toList();
    return major.isEmpty() ? latest : major;
  }
}
