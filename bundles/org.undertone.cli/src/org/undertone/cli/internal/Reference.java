package org.undertone.cli.internal;

import java.util.Collection;
import java.util.List;

/** The reference of every installed command, in Markdown, from their declarations. */
final class Reference {
  private Reference() {}

  static String text(Collection<Command> all) {
    var text =
        new StringBuilder(
            """
            # Command reference

            This page is the output of `undertone --reference`. [Command line](command-line.md) has the options that
            all commands share, and [Resuming and clusters](cluster.md) those of the commands that can be divided.

            """);
    text.append("| Command | Does |\n|---|---|\n");
    all.forEach(
        command ->
            row(
                text,
                "[`" + command.name() + "`](#" + command.name() + ")",
                command.description()));
    all.forEach(command -> describe(command, text));
    return text.toString();
  }

  private static void describe(Command command, StringBuilder text) {
    text.append("\n## ").append(command.name()).append("\n\n").append(command.description());
    text.append(command.isDivisible() ? " It can be divided.\n" : "\n");
    List<Argument> arguments = command.arguments();
    if (!arguments.isEmpty()) {
      text.append("\n| Argument | Default | Meaning |\n|---|---|---|\n");
    }
    for (Argument argument : arguments) {
      row(
          text,
          code(argument.typed()),
          argument.required() ? "required" : code(argument.defaultText()),
          argument.meaning());
    }
  }

  private static String code(String text) {
    return text.isEmpty() ? "" : "`" + text + "`";
  }

  private static void row(StringBuilder text, String... cells) {
    for (String cell : cells) {
      text.append("| ").append(cell.replace("|", "\\|").replace("<", "&lt;")).append(' ');
    }
    text.append("|\n");
  }
}
