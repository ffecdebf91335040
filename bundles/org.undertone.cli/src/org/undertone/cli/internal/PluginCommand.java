package org.undertone.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.undertone.core.InputException;
import org.undertone.core.io.Imports;
import org.undertone.core.table.TableBuilder;
import org.undertone.core.table.Tables;
import org.undertone.plugins.internal.KitLibraries;
import org.undertone.plugins.internal.NewProject;
import org.undertone.plugins.internal.Plugin;
import org.undertone.plugins.internal.Plugins;

/** {@code undertone plugin}. */
final class PluginCommand implements Command {
  static final String NAME = "plugin";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Makes, installs, lists and removes plug-ins.";
  }

  @Override
  public List<Argument> arguments() {
    return List.of(
        action("new NAME", "Writes a Maven project with one command and its test."),
        action("lib [PROJECT]", "Gives a project this installation's API to build against."),
        action("install JAR...", "Installs or updates plug-ins; a built project will do too."),
        action("list", "Prints what is installed, and any problem, as CSV."),
        action("remove NAME...", "Removes installed plug-ins."));
  }

  private static Argument action(String typed, String meaning) {
    return new Argument(typed, false, "", meaning);
  }

  private String help() {
    return arguments().stream()
        .map(
            action ->
                String.format(
                    Locale.ROOT, "undertone plugin %-16s%s", action.typed(), action.meaning()))
        .collect(Collectors.joining("\n       ", "Usage: ", "\n"));
  }

  @Override
  public void run(String[] words, OutputStream out, PrintStream err) throws IOException {
    List<String> arguments = List.of(words);
    if (arguments.isEmpty() || arguments.contains("--help") || arguments.contains("-h")) {
      out.write(help().getBytes(StandardCharsets.UTF_8));
      return;
    }
    String action = arguments.get(0);
    List<String> names = arguments.subList(1, arguments.size());
    if (action.equals("new") && names.size() == 1) {
      create(Imports.path(names.get(0)), err);
    } else if (action.equals("lib") && names.size() <= 1) {
      Path project = Imports.path(names.isEmpty() ? "." : names.get(0));
      KitLibraries.write(project);
      err.println("Wrote " + project.resolve("lib"));
    } else if (action.equals("install") && !names.isEmpty()) {
      Plugins.install(names.stream().map(Imports::path).toList())
          .forEach(plugin -> err.println("Installed " + plugin + " in " + Plugins.folder()));
    } else if (action.equals("list") && names.isEmpty()) {
      list(Plugins.list(), out);
    } else if (action.equals("remove") && !names.isEmpty()) {
      names.forEach(name -> err.println("Removed " + Plugins.remove(name)));
    } else {
      throw new InputException(
          "'plugin "
              + String.join(" ", arguments)
              + "' is not a command. See 'undertone plugin --help'.");
    }
  }

  private static void create(Path folder, PrintStream err) {
    var project = new NewProject(folder);
    project.write();
    err.println("Wrote " + folder.toAbsolutePath() + ". In that folder, run:");
    err.println("  mvn package");
    err.println("  undertone plugin install .");
    err.println("  undertone " + project.command() + " --help");
  }

  private static void list(List<Plugin> plugins, OutputStream out) throws IOException {
    Tables.writeCsv(
        new TableBuilder("plugins", plugins.size())
            .texts("name", i -> plugins.get(i).name())
            .texts("version", i -> plugins.get(i).version())
            .texts("state", i -> plugins.get(i).state().name().toLowerCase(Locale.ROOT))
            .texts("adds", i -> String.join(" ", plugins.get(i).adds()))
            .texts("file", i -> plugins.get(i).file().toString())
            .texts("problem", i -> plugins.get(i).problem())
            .build(),
        out);
  }
}
