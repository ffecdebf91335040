package org.undertone.ui.internal.views;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Caption;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Provenance;
import org.undertone.core.operation.Summary;
import org.undertone.core.setting.Setting;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.RunInput;
import org.undertone.model.survey.RunSetting;
import org.undertone.ui.internal.History;
import org.undertone.ui.internal.Session;

/** How a run came out, and how it was made. */
final class RunDetails {
  private static final int MOST_INPUTS = 20;
  private static final int MOST_FIGURES = 60;

  private final Sheet sheet;
  private final Run run;
  private final Optional<Extension<Operation>> operation;

  RunDetails(Sheet sheet, Run run) {
    this.sheet = sheet;
    this.run = run;
    operation = ExtensionPoint.OPERATIONS.find(run.getOperation());
  }

  void addState() {
    if (Provenance.isOutOfDate(run)) {
      sheet.note("Out of date: an input has changed since this run.", Widgets.ERROR);
      sheet.link(
          "Rerun it, and what depends on it",
          "Replaces the results. It can be undone.",
          () -> Session.get().runs().rerun(List.of(run)));
    }
    run.getWarnings().stream()
        .limit(MOST_INPUTS)
        .forEach(warning -> sheet.note(warning, Widgets.WARNING));
  }

  void addSummary() {
    sheet.heading("Summary");
    Summary.forReading(run.getSummary()).entrySet().stream()
        // Lists, such as of stations, are keyed by number; the run's tables show them better.
        .filter(entry -> !entry.getKey().matches(".* \\d+"))
        .limit(MOST_FIGURES)
        .forEach(
            entry -> {
              Caption caption = Caption.of(entry.getKey());
              sheet.line(caption.label(), caption.withUnit(entry.getValue()));
            });
  }

  void addMaking() {
    sheet.heading("How it was made");
    sheet.link(
        "Change and run again",
        "Fills the form in as this run had it.",
        () -> OperationView.reveal().load(run));
    sheet.link(
        "Copy as command",
        "Copies the command line that repeats this run.",
        () -> History.copyCommand(run));
    sheet.line("Operation", operation.map(Extension::label).orElse(run.getOperation()));
    run.getInputs().stream().limit(MOST_INPUTS).forEach(this::addInput);
    if (run.getInputs().size() > MOST_INPUTS) {
      sheet.note("And " + (run.getInputs().size() - MOST_INPUTS) + " more inputs.", Widgets.QUIET);
    }
    addSettings();
    sheet.line("Seed", String.valueOf(run.getSeed()));
    sheet.line("Started", run.getStarted());
    sheet.line("Took", Numbers.rounded(run.getDurationS(), 3) + " s");
    sheet.line("Plug-in", run.getPlugin() + " " + run.getPluginVersion());
  }

  private void addInput(RunInput input) {
    if (input.getItem() == null) {
      sheet.note(input.getItemName() + " (not in the survey)", Widgets.QUIET);
    } else {
      sheet.link(
          "From " + input.getItemName() + (Provenance.hasChanged(input) ? " (changed)" : ""),
          "Selects this input.",
          () -> Session.get().select(Optional.ofNullable(input.getItem()).stream().toList()));
    }
  }

  private void addSettings() {
    Map<String, Setting<?>> declared =
        operation.stream()
            .flatMap(found -> found.get().settings().stream())
            .collect(Collectors.toMap(Setting::name, setting -> setting, (first, second) -> first));
    int usual = 0;
    for (RunSetting used : run.getSettings()) {
      Setting<?> setting = declared.get(used.getName());
      if (setting == null) {
        sheet.line(used.getName(), used.getValue());
      } else if (Objects.equals(used.getValue(), setting.defaultText())) {
        usual++;
      } else {
        sheet.line(setting.label(), new Caption("", setting.unit()).withUnit(used.getValue()));
      }
    }
    if (usual > 0) {
      sheet.line(usual == run.getSettings().size() ? "Settings" : "Other settings", "defaults");
    }
  }
}
