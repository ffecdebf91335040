package org.undertone.formats.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.undertone.core.earth.Curves;
import org.undertone.core.io.Source;
import org.undertone.core.table.Row;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/** Which dispersion curve some rows belong to, as the titles and comments among them say. */
record Branch(Wave wave, int mode, VelocityKind velocity) {
  static final Branch FUNDAMENTAL = new Branch(Wave.RAYLEIGH, 0, VelocityKind.PHASE);
  static final Pattern MODE_COMMENT = Pattern.compile("Mode (\\d{1,3})");
  static final Pattern PHASE_WORDS = Pattern.compile("(?i)phase|fase");

  private static final Pattern WAVE_COMMENT =
      Pattern.compile("\\d+ (Rayleigh|Love) dispersion mode.*");
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(?:ondas? )?+(rayleigh|love)?+(?: waves?)?+[ ,;]*+(?:mod[eo] ?+(\\d{1,3}+))?+[ ,;:]*+");
  private static final Pattern LOVE = Pattern.compile("\\blove\\b(?! dispersion mode)");
  private static final Pattern GROUP_WORDS =
      Pattern.compile("group[ _-]?(?:vel|slow|speed)|(?:velocidad|lentitud)(?:es)? de grupo");

  /** The wave and kind of velocity that the lines above a line name, unless the columns do. */
  static Branch titled(Source source, int line, boolean waveIsKnown, boolean velocityIsKnown) {
    String titles =
        source.table().preamble().stream()
            .filter(row -> row.line() < line)
            .map(Row::text)
            .collect(Collectors.joining(" "))
            .toLowerCase(Locale.ROOT);
    boolean love = !waveIsKnown && LOVE.matcher(titles).find() && !titles.contains("rayleigh");
    boolean group =
        !velocityIsKnown
            && GROUP_WORDS.matcher(titles).find()
            && !PHASE_WORDS.matcher(titles).find();
    if (love || group) {
      source.warn(
          "its title was taken to mean "
              + (love ? "Love waves" : "")
              + (love && group ? " and " : "")
              + (group ? "group velocities" : "")
              + ". If not, set its wave and velocity.");
    }
    return new Branch(
        love ? Wave.LOVE : Wave.RAYLEIGH, 0, group ? VelocityKind.GROUP : VelocityKind.PHASE);
  }

  /** The branch that begins at a line which only names a wave, a mode or both. */
  Optional<Branch> afterLabel(Row row) {
    Matcher label = LABEL.matcher(row.text());
    if (!label.matches() || label.group(1) == null && label.group(2) == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Branch(
            label.group(1) == null ? wave : Wave.get(label.group(1).toLowerCase(Locale.ROOT)),
            label.group(2) == null ? 0 : Integer.parseInt(label.group(2)),
            velocity));
  }

  /** The branch that begins at one of Geopsy's comments, which name a wave or else a mode. */
  Optional<Branch> afterComment(Row row) {
    Matcher named = WAVE_COMMENT.matcher(row.text());
    if (named.matches()) {
      return Optional.of(
          new Branch(Wave.get(named.group(1).toLowerCase(Locale.ROOT)), 0, velocity));
    }
    return Optional.of(MODE_COMMENT.matcher(row.text()))
        .filter(Matcher::matches)
        .map(numbered -> new Branch(wave, Integer.parseInt(numbered.group(1)), velocity));
  }

  DispersionCurve curve(double[] frequenciesHz, double[] velocities) {
    return Curves.dispersion(wave, mode, velocity, frequenciesHz, velocities);
  }
}
