package org.undertone.cli.internal;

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
  private final OptionSpec help;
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
    help = add(OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this help."));
    if (!inputs.isEmpty()) {
      spec.usageMessage().footer(footer());
    }
    parser = new CommandLine(spec).setExpandAtFiles(false).setSeparator("=");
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
    if (input.isRequired() && spec.positionalParameters().isEmpty()) {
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
    OptionSpec.Builder option = OptionSpec.builder("--" + setting.name());
    if (setting.type().isFlag()) {
      option.type(boolean.class).description(plain(setting.help()));
    } else {
      String unit = setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")";
      option
          .type(String.class)
          .paramLabel("VALUE")
          .description(
              plain(
                  setting.help()
                      + " Give "
                      + setting.type().expected()
                      + unit
                      + (setting.defaultText().isEmpty() ? "." : ". Default: ")
                      + setting.defaultText()));
    }
    return option;
  }

  /** Help is a format string to the parser. */
  private static String plain(String text) {
    return text.replace("%", "%%");
  }

  void parse(String[] arguments) {
    try {
      parser.parseArgs(arguments);
    } catch (ParameterException e) {
      throw new InputException(
          e.getMessage() + ". See 'undertone " + operation.id() + " --help'.", e);
    }
  }

  Optional<String> helpIfWanted() {
    return isGiven(help) ? Optional.of(parser.getUsageMessage(Ansi.OFF)) : Optional.empty();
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
