package org.undertone.cli.internal;

import java.util.Locale;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.setting.Setting;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A row of the command reference.
 *
 * @param typed as on the command line, such as {@code --hv FILE}
 * @param defaultText empty if there is none
 */
record Argument(String typed, boolean required, String defaultText, String meaning) {
  static Argument of(Input<?> input, Operation operation) {
    String typed =
        input.isPositionalIn(operation)
            ? input.name().toUpperCase(Locale.ROOT)
            : "--" + input.name() + " FILE";
    return new Argument(
        typed + (input.isMany() ? "..." : ""), input.isRequired(), "", input.help());
  }

  static Argument of(Setting<?> setting) {
    if (setting.type().isFlag()) {
      return new Argument("--" + setting.name(), false, "", setting.help());
    }
    String unit = setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")";
    return new Argument(
        "--" + setting.name(),
        false,
        setting.defaultText(),
        setting.help() + " Give " + setting.type().expected() + unit + ".");
  }

  static Argument of(ArgSpec spec) {
    String typed =
        spec instanceof OptionSpec option
            ? option.longestName() + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
            : spec.paramLabel();
    return new Argument(typed, spec.required(), "", String.join(" ", spec.description()));
  }
}
