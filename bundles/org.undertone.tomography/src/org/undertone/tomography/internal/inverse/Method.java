package org.undertone.tomography.internal.inverse;

import java.util.Locale;

/** The ways of inverting picks. */
public enum Method {
  GAUSS_NEWTON,
  JUMPING,
  CREEPING,
  ITERATED,
  LSQR,
  DAMPED,
  BOUNDED,
  WEIGHTED,
  PSEUDOINVERSE,
  TRUNCATED_SVD,
  QR,
  BACKPROJECTION,
  WEIGHTED_BACKPROJECTION,
  ART,
  SIRT;

  /** Whether it traces the rays again as the model changes. */
  public boolean retraces() {
    return isDescent() || this == ITERATED;
  }

  /** Whether it descends on smooth fields, which may include the anisotropy. */
  public boolean isDescent() {
    return this == GAUSS_NEWTON || this == JUMPING || this == CREEPING;
  }

  /** Whether its bounds are its main constraint. */
  public boolean isBounded() {
    return this == BOUNDED || this == ITERATED;
  }

  boolean isDense() {
    return this == WEIGHTED || this == PSEUDOINVERSE || this == TRUNCATED_SVD || this == QR;
  }

  /** The most cells that suit it. Without smoothing, each cell needs rays of its own. */
  public int mostCells(int picks) {
    if (isDescent() || this == LSQR) {
      return 10_000;
    }
    return this == TRUNCATED_SVD
        ? Math.min(500, picks / 2)
        : isDense() ? Math.min(200, picks / 8) : Math.min(4000, picks / 2);
  }

  public Solution invert(Task task) {
    return isDescent()
        ? new NonlinearInversion(task, this).run()
        : new LinearInversion(task, this).run();
  }

  /** As users type it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
