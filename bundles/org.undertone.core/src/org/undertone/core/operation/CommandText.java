package org.undertone.core.operation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.undertone.core.InputException;
import org.undertone.core.io.Imports;
import org.undertone.core.io.ItemProperties;
import org.undertone.core.io.ProjectItems;
import org.undertone.core.setting.Setting;
import org.undertone.core.signal.Recordings;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.RecordFile;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.RunSetting;

/**
 * The command line that repeats a run. An input is named by its file if reading that gives just
 * what the survey has, and otherwise as an item of the saved project.
 */
public final class CommandText {
  private final Run run;
  private final Operation operation;
  private final Map<Input<?>, List<Item>> inputs = new LinkedHashMap<>();
  private final Map<Input<?>, List<String>> files = new LinkedHashMap<>();

  /**
   * Reads the inputs' files, which may take a while.
   *
   * @throws InputException if the operation is not installed, or an input has been deleted
   */
  public CommandText(Run run) {
    this.run = run;
    operation = Invocation.operationOf(run).get();
    Map<String, List<Item>> used = Invocation.inputsOf(run);
    for (Input<?> input : operation.inputs()) {
      List<Item> items = used.get(input.name());
      if (items != null) {
        inputs.put(input, items);
        filesOf(items, input).ifPresent(found -> files.put(input, found));
      }
    }
  }

  private static Optional<List<String>> filesOf(List<Item> items, Input<?> input) {
    List<String> plain = items.stream().flatMap(CommandText::origins).distinct().toList();
    List<String> qualified =
        items.stream()
            .flatMap(item -> origins(item).map(file -> file + properties(item)))
            .distinct()
            .toList();
    return Stream.of(plain, qualified)
        .distinct()
        .filter(arguments -> gives(arguments, input, items))
        .findFirst();
  }

  private static Stream<String> origins(Item item) {
    return item instanceof Recording recording
        ? recording.getFiles().stream().map(RecordFile::getPath)
        : Stream.ofNullable(item.getOrigin());
  }

  private static String properties(Item item) {
    return ItemProperties.of(item).stream()
        .map(property -> "," + property.getName() + "=" + item.eGet(property))
        .collect(Collectors.joining());
  }

  private static boolean gives(List<String> arguments, Input<?> input, List<Item> items) {
    try {
      List<Item> read = new ArrayList<>();
      arguments.forEach(
          argument -> read.addAll(Imports.readArgument(argument, input.type(), warning -> {})));
      return fingerprints(Recordings.join(read)).equals(fingerprints(items));
    } catch (InputException e) {
      return false;
    }
  }

  private static List<String> fingerprints(List<? extends Item> items) {
    return items.stream().map(Provenance::fingerprint).toList();
  }

  /** Whether {@link #text} needs the project's file, saved as the survey is now. */
  public boolean needsProject() {
    return files.size() < inputs.size();
  }

  /** The operation's id, its inputs, and the settings that are not at their defaults. */
  public List<String> arguments(Optional<Path> project) {
    List<String> words = new ArrayList<>(List.of(run.getOperation()));
    inputs.forEach(
        (input, items) -> {
          List<String> named =
              files.containsKey(input)
                  ? files.get(input)
                  : items.stream()
                      .map(item -> ProjectItems.argument(project.orElseThrow(), item))
                      .toList();
          if (input.isPositionalIn(operation)) {
            words.addAll(1, named);
          } else {
            words.add("--" + input.name());
            words.addAll(named);
          }
        });
    for (RunSetting used : run.getSettings()) {
      operation.settings().stream()
          .filter(setting -> setting.name().equals(used.getName()))
          .findFirst()
          .ifPresent(setting -> add(setting, used.getValue(), words));
    }
    add(Invocation.SEED, String.valueOf(run.getSeed()), words);
    return words;
  }

  private static void add(Setting<?> setting, String value, List<String> words) {
    if (!value.equals(setting.defaultText())) {
      String flag = "--" + setting.name();
      if (setting.type().isFlag() && Boolean.parseBoolean(value)) {
        words.add(flag);
      } else {
        words.addAll(
            setting.type().isFlag() || value.startsWith("-")
                ? List.of(flag + "=" + value)
                : List.of(flag, value));
      }
    }
  }

  /** Quoted for this system's shell. */
  public String text(Optional<Path> project) {
    boolean windows = System.getProperty("os.name").toLowerCase(Locale.ROOT).startsWith("windows");
    return arguments(project).stream()
        .map(word -> quoted(word, windows))
        .collect(Collectors.joining(" ", "undertone ", ""));
  }

  private static String quoted(String word, boolean windows) {
    if (windows) {
      return word.matches("[\\w./:\\\\-]+") ? word : '"' + word.replace("\"", "\\\"") + '"';
    }
    return word.matches("[\\w./:,=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
