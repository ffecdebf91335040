package org.undertone.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.InputException;
import org.undertone.core.io.ReadOption;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Operation;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/** An operation's flags and help, made from its declaration, and what the user gave for them. */
final class Syntax {
  private final Extension<Operation> operation;
  private final CommandSpec spec = CommandSpec.create();
  private final Map<String, ArgSpec> inputs = new HashMap<>();
  private final Map<String, OptionSpec> settings = new HashMap<>();
  private final OptionSpec json;
  private final OptionSpec folder;

  private final CommandLine parser;

  Syntax(Extension<Operation> operation) {
    this.operation = operation;
    spec.name("undertone " + operation.id());
    spec.usageMessage()
        .description(plain(operation.description()))
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .longOptionsMaxWidth(34);
    operation.get().inputs().forEach(this::addInput);
    List<Setting<?>> all = Invocation.settingsOf(operation.get());
    all.stream().filter(setting -> !setting.isAdvanced()).forEach(this::addSetting);
    json =
        add(
            OptionSpec.builder("--json")
                .description("Prints the summary, as one JSON object, instead of the table."));
    folder =
        add(
            OptionSpec.builder("--out")
                .type(String.class)
                .paramLabel("DIR")
                .description(
                    "Also writes every table, every figure and a project file there."
                        + operation
                            .get()
                            .defaultFolder()
                            .map(name -> " Default: " + name + ".")
                            .orElse("")));
    all.stream().filter(Setting::isAdvanced).forEach(this::addSetting);
    spec.addOption(helpOption());
    if (!inputs.isEmpty()) {
      spec.usageMessage().footer(footer());
    }
    parser = new CommandLine(spec).setSeparator("=");
  }

  private static String[] footer() {
    Stream<String> options =
        Stream.of(ReadOption.values())
            .map(
                option ->
                    String.format(
                        Locale.ROOT,
                        "  %-11s%s%s",
                        option.key() + "=",
                        option.help(),
                        option.choices().isEmpty()
                            ? ""
                            : " Give one of " + String.join(", ", option.choices()) + "."));
    return Stream.concat(
            Stream.of(
                "%nWhat a file does not say can follow its name: curve.txt,wave=love,mode=1,velocity=group",
                "So can these, for a table in text or xlsx:"),
            options)
        .toArray(String[]::new);
  }

  private OptionSpec add(OptionSpec.Builder builder) {
    OptionSpec option = builder.build();
    spec.addOption(option);
    return option;
  }

  private void addInput(Input<?> input) {
    if (input.isPositionalIn(operation.get())) {
      PositionalParamSpec parameter =
          PositionalParamSpec.builder()
              .type(List.class)
              .auxiliaryTypes(String.class)
              .arity("1..*")
              .required(true)
              .hideParamSyntax(!input.isMany())
              .paramLabel(input.name().toUpperCase(Locale.ROOT))
              .description(plain(input.help()))
              .build();
      spec.addPositional(parameter);
      inputs.put(input.name(), parameter);
    } else {
      inputs.put(
          input.name(),
          add(
              OptionSpec.builder("--" + input.name())
                  .type(List.class)
                  .auxiliaryTypes(String.class)
                  .arity(input.isMany() ? "1..*" : "1")
                  .paramLabel("FILE")
                  .description(plain(input.help()))));
    }
  }

  private void addSetting(Setting<?> setting) {
    settings.put(setting.name(), add(optionFor(setting)));
  }

  static OptionSpec.Builder optionFor(Setting<?> setting) {
    Argument argument = Argument.of(setting);
    OptionSpec.Builder option =
        OptionSpec.builder(argument.typed())
            .description(
                plain(
                    argument.meaning()
                        + (argument.defaultText().isEmpty()
                            ? ""
                            : " Default: " + argument.defaultText())));
    return setting.type().isFlag()
        ? option.type(boolean.class)
        : option.type(String.class).paramLabel("VALUE");
  }

  static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Shows this help.")
        .build();
  }

  /** Help is a format string to the parser. */
  private static String plain(String text) {
    return text.replace("%", "%%");
  }

  boolean parse(String[] arguments, OutputStream out) throws IOException {
    return parse(parser, arguments, out);
  }

  /** Says whether there is work to do; if help was asked for, it prints that instead. */
  static boolean parse(CommandLine parser, String[] arguments, OutputStream out)
      throws IOException {
    try {
      parser.setExpandAtFiles(false).parseArgs(arguments);
    } catch (ParameterException e) {
      throw new InputException(
          e.getMessage() + ". See '" + parser.getCommandName() + " --help'.", e);
    }
    if (parser.isUsageHelpRequested()) {
      out.write(parser.getUsageMessage(Ansi.OFF).getBytes(StandardCharsets.UTF_8));
    }
    return !parser.isUsageHelpRequested();
  }

  List<String> files(Input<?> input) {
    return inputs.get(input.name()).originalStringValues();
  }

  Settings settings() {
    Map<String, String> texts = new HashMap<>();
    settings.forEach(
        (name, option) -> {
          if (isGiven(option)) {
            texts.put(name, option.<Object>getValue().toString());
          }
        });
    return new Settings(texts);
  }

  boolean wantsJson() {
    return isGiven(json);
  }

  Optional<String> folder() {
    return Optional.ofNullable(folder.<String>getValue()).or(operation.get()::defaultFolder);
  }

  private boolean isGiven(OptionSpec option) {
    return parser.getParseResult().hasMatchedOption(option);
  }
}
