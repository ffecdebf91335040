package org.undertone.records.internal;

import java.util.List;
import java.util.Optional;
import org.undertone.core.Numbers;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.records.internal.hv.Horizontal;

/** The settings of {@code hvsr}. */
final class HvsrSettings {
  /** The automatic ways of rejecting windows. */
  enum Reject {
    NONE,
    STA_LTA,
    FREQUENCY
  }

  static final Setting<Double> WINDOW =
      new Setting<>(
              "window",
              "Window",
              SettingTypes.number(0.01, 100_000),
              "60",
              "The length of each window; it should hold ten periods of the peak.")
          .in("s");
  static final Setting<Double> OVERLAP =
      new Setting<>(
          "overlap",
          "Overlap",
          SettingTypes.of(
              "a fraction from 0 to 0.95, or a percentage from 1 to 95",
              List.of(),
              HvsrSettings::share),
          "0",
          "How much of a window the next one repeats.");
  static final Setting<Double> SMOOTHING =
      new Setting<>(
          "smoothing",
          "Smoothing",
          SettingTypes.number(2, 1000),
          "40",
          "Konno and Ohmachi's b: the lower, the smoother.");
  static final Setting<Horizontal> HORIZONTAL =
      new Setting<>(
          "horizontal",
          "Horizontal",
          Horizontal.TYPE,
          "quadratic",
          "How the horizontals are combined. Diffuse is what the diffuse-field model predicts.");
  static final Setting<Reject> REJECT =
      new Setting<>(
          "reject",
          "Reject by",
          SettingTypes.choice(Reject.class),
          "none",
          "Drops windows with transients (sta-lta), or whose peak strays (frequency).");
  static final Setting<Optional<Range>> SEARCH =
      new Setting<>(
              "search",
              "Peak search",
              SettingTypes.orElse("all", SettingTypes.range(0, 1e7)),
              "all",
              "The band in which to look for the peak.")
          .in("Hz");
  static final Setting<double[]> FREQUENCIES =
      new Setting<>(
              "frequencies",
              "Frequencies",
              SettingTypes.frequencies(),
              "0.2:20:200",
              "Where to give the curve; those that the sampling rate cannot hold are left out.")
          .in("Hz");
  static final Setting<Double> TAPER =
      new Setting<>(
              "taper",
              "Taper",
              SettingTypes.number(0, 1),
              "0.1",
              "The share of a window that a cosine tapers, half at each end.")
          .advanced();
  static final Setting<Optional<Double>> CYCLES =
      new Setting<>(
              "cycles",
              "Cycles",
              SettingTypes.orElse("none", SettingTypes.number(10, 1000)),
              "none",
              "Measures each frequency over this many of its cycles. The window is then that many cycles of the lowest.")
          .advanced();
  static final Setting<Double> SHORT_TERM =
      new Setting<>(
              "sta",
              "Short term",
              SettingTypes.number(0.001, 1000),
              "1",
              "The time over which STA/LTA takes its short-term average.")
          .in("s")
          .advanced();
  static final Setting<Range> STA_LTA =
      new Setting<>(
              "sta-lta",
              "STA/LTA range",
              SettingTypes.range(0, 1000),
              "0:4",
              "The ratios of short-term to window-long amplitude that a window may have.")
          .advanced();
  static final Setting<Double> DEVIATIONS =
      new Setting<>(
              "deviations",
              "Peak deviations",
              SettingTypes.number(1, 10),
              "2",
              "How many standard deviations a window's peak may stray.")
          .advanced();
  static final Setting<TimeSpans> EXCLUDE =
      new Setting<>(
              "exclude",
              "Exclude",
              TimeSpans.TYPE,
              "none",
              "Rejects the windows whose middle lies in these times, counted from the first window's start.")
          .in("s")
          .advanced();
  static final Setting<TimeSpans> INCLUDE =
      new Setting<>(
              "include",
              "Include",
              TimeSpans.TYPE,
              "none",
              "Accepts the windows whose middle lies in these times, whatever else rejects them.")
          .in("s")
          .advanced();

  static final List<Setting<?>> ALL =
      List.of(
          WINDOW,
          OVERLAP,
          SMOOTHING,
          HORIZONTAL,
          REJECT,
          SEARCH,
          FREQUENCIES,
          TAPER,
          CYCLES,
          SHORT_TERM,
          STA_LTA,
          DEVIATIONS,
          EXCLUDE,
          INCLUDE,
          RecordInputs.ORIENTATION,
          RecordInputs.CHANNELS);

  private HvsrSettings() {}

  /** Geopsy's users type a percentage and others a fraction; no value could be both. */
  private static Optional<Double> share(String text) {
    return Numbers.parse(text.replace("%", "")).stream()
        .map(value -> value >= 1 || text.contains("%") ? value / 100 : value)
        .filter(new Range(0, 0.95)::contains)
        .boxed()
        .findFirst();
  }
}
