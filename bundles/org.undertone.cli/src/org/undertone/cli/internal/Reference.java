package org.undertone.cli.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.setting.Setting;

/** The reference of every installed command, in Markdown, from the operations' declarations. */
final class Reference {
  private Reference() {}

  static String text() {
    var text =
        new StringBuilder(
            """
            # Command reference

            This page is the output of `undertone --reference`. [Command line](command-line.md) has the options that
            all commands share, and [Resuming and clusters](cluster.md) those of the commands that can be divided.

            """);
    List<Extension<Operation>> all =
        ExtensionPoint.OPERATIONS.all().stream()
            .sorted(Comparator.comparing(Extension::id))
            .toList();
    text.append("| Command | Does |\n|---|---|\n");
    all.forEach(
        operation ->
            row(
                text,
                "[`" + operation.id() + "`](#" + operation.id() + ")",
                operation.description()));
    all.forEach(operation -> describe(operation, text));
    return text.toString();
  }

  private static void describe(Extension<Operation> extension, StringBuilder text) {
    Operation operation = extension.get();
    text.append("\n## ").append(extension.id()).append("\n\n").append(extension.description());
    text.append(operation.isDivisible() ? " It can be divided.\n" : "\n");
    if (!operation.inputs().isEmpty() || !operation.settings().isEmpty()) {
      text.append("\n| Argument | Default | Meaning |\n|---|---|---|\n");
    }
    Optional<Input<?>> positional =
        operation.inputs().stream().filter(Input::isRequired).findFirst();
    for (Input<?> input : operation.inputs()) {
      String name =
          positional.equals(Optional.of(input))
              ? input.name().toUpperCase(Locale.ROOT)
              : "--" + input.name() + " FILE";
      row(
          text,
          "`" + name + (input.isMany() ? "...`" : "`"),
          input.isRequired() ? "required" : "",
          input.help());
    }
    for (Setting<?> setting : operation.settings()) {
      String unit = setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")";
      row(
          text,
          "`--" + setting.name() + "`",
          setting.type().isFlag() || setting.defaultText().isEmpty()
              ? ""
              : "`" + setting.defaultText() + "`",
          setting.help()
              + (setting.type().isFlag() ? "" : " Give " + setting.type().expected() + unit + "."));
    }
  }

  private static void row(StringBuilder text, String... cells) {
    for (String cell : cells) {
      text.append("| ").append(cell.replace("|", "\\|").replace("<", "&lt;")).append(' ');
    }
    text.append("|\n");
  }
}
