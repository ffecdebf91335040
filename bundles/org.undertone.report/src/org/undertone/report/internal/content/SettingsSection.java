package org.undertone.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.core.operation.Invocation;
import org.undertone.core.setting.Setting;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.RunSetting;
import org.undertone.report.internal.document.Block;
import org.undertone.report.internal.document.Block.Fact;
import org.undertone.report.internal.document.Block.Facts;
import org.undertone.report.internal.document.Block.Heading;
import org.undertone.report.internal.document.Block.Paragraph;
import org.undertone.report.internal.document.Document.Section;

/** How every run was made, so that it can be checked and repeated. */
final class SettingsSection {
  private SettingsSection() {}

  static Section of(List<Item> items) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Paragraph(
            "The results were computed by Undertone with these settings. An asterisk marks one that is not the default."));
    addRuns(items, "", blocks);
    return new Section("Settings used", blocks);
  }

  private static void addRuns(List<Item> items, String within, List<Block> blocks) {
    for (Run run : Items.ofType(items, Run.class)) {
      List<Setting<?>> declared =
          ExtensionPoint.OPERATIONS
              .find(run.getOperation())
              .map(operation -> Invocation.settingsOf(operation.get()))
              .orElse(List.of());
      List<Fact> facts = new ArrayList<>();
      facts.add(new Fact("Command", Words.orNone(run.getOperation())));
      facts.add(
          new Fact(
              "Plug-in",
              Words.orNone(run.getPlugin()) + " " + Words.orNone(run.getPluginVersion())));
      facts.add(new Fact("Started (UTC)", Words.time(run.getStarted())));
      facts.add(new Fact("Seed", String.valueOf(run.getSeed())));
      run.getSettings().forEach(setting -> facts.add(fact(setting, declared)));
      String name = within + Words.orNone(run.getName());
      blocks.add(new Heading(name));
      blocks.add(new Facts(facts));
      addRuns(run.getResults(), name + ": ", blocks);
    }
  }

  private static Fact fact(RunSetting used, List<Setting<?>> declared) {
    Optional<Setting<?>> known =
        declared.stream().filter(setting -> setting.name().equals(used.getName())).findFirst();
    String value = Words.orNone(used.getValue());
    return known
        .map(
            setting ->
                new Fact(
                    Words.withUnit(setting.label(), setting.unit()),
                    value + (setting.defaultText().equals(used.getValue()) ? "" : " *")))
        .orElse(new Fact(Words.orNone(used.getName()), value));
  }
}
