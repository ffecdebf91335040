package org.undertone.core.operation;

import java.util.List;
import org.undertone.model.survey.Run;

/** Keeps a run's record true when a view changes its results as a changed setting would have. */
public final class Revisions {
  private Revisions() {}

  /** A setting's recorded text. */
  public static String setting(Run run, String name) {
    return run.getSettings().stream()
        .filter(setting -> setting.getName().equals(name))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  public static void setSetting(Run run, String name, String text) {
    run.getSettings().stream()
        .filter(setting -> setting.getName().equals(name))
        .forEach(setting -> setting.setValue(text));
  }

  /** Replaces the tables and the summary, which takes in the run's present warnings. */
  public static void setReport(Run run, Result result) {
    run.getTables().clear();
    run.getTables().addAll(result.tables());
    run.setSummary(result.summary().toJson(List.copyOf(run.getWarnings())));
  }
}
