package org.undertone.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.runtime.ILog;
import org.osgi.framework.FrameworkUtil;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.io.Report;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Task;
import org.undertone.plugins.internal.Plugins;

/** The command line: picks the command, and turns failures into one message and an exit code. */
public final class Cli {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private final OutputStream out;
  private final PrintStream err;

  public Cli(OutputStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  /** Runs one command and returns its exit code. */
  public int run(String... arguments) {
    try {
      dispatch(arguments);
      return 0;
    } catch (InputException e) {
      return fail(BAD_INPUT, e.getMessage());
    } catch (IOException e) {
      // A reader such as 'head' may stop listening whenever it likes.
      return "Broken pipe".equals(e.getMessage())
          ? 0
          : fail(FAILED, "The output could not be written: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      return fail(
          FAILED,
          "Out of memory. Allow more, as with UNDERTONE_OPTS=-Xmx8g, or ask for less at a time.");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      ILog.of(Cli.class).error("A command failed", e);
      return fail(
          FAILED, Plugins.explain(e) + ". UNDERTONE_OPTS=-Declipse.consoleLog=true shows where.");
    } finally {
      // The command 'plugin' has its own say on them.
      if (arguments.length == 0 || !arguments[0].equals(PluginCommand.NAME)) {
        Plugins.problems().forEach(problem -> err.println("Warning: " + problem));
      }
    }
  }

  private int fail(int code, String message) {
    err.println("undertone: " + message);
    return code;
  }

  private void dispatch(String[] arguments) throws IOException {
    if (arguments.length > 1 && arguments[0].equals("help")) {
      dispatch(new String[] {arguments[1], "--help"});
      return;
    }
    String first = arguments.length == 0 ? "--help" : arguments[0];
    String[] rest = Arrays.copyOfRange(arguments, Math.min(1, arguments.length), arguments.length);
    switch (first) {
      case "--help", "-h", "help" -> print(overview());
      case "--reference" -> print(Reference.text(commands().values()));
      case "--version" ->
          print("Undertone " + FrameworkUtil.getBundle(Cli.class).getVersion() + "\n");
      case Task.FLAG -> new Task(List.of(rest)).run(new Progress(err));
      default -> command(first).run(rest, out, err);
    }
  }

  private void print(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Every command, in the order of their names. Of two with one name, the later is kept. */
  private static Map<String, Command> commands() {
    Map<String, Command> commands = new TreeMap<>();
    for (Extension<Operation> operation : ExtensionPoint.OPERATIONS.all()) {
      commands.put(operation.id(), new OperationCommand(operation));
    }
    for (Extension<Report> report : ExtensionPoint.REPORTS.all()) {
      commands.put(report.id(), new ReportCommand(report));
    }
    for (Command own : List.of(new Rerun(), new PluginCommand())) {
      commands.put(own.name(), own);
    }
    return commands;
  }

  private static Command command(String name) {
    Map<String, Command> commands = commands();
    if (!commands.containsKey(name)) {
      throw new InputException(
          "'"
              + name
              + "' is not a command. Give one of "
              + String.join(", ", commands.keySet())
              + ", or --help.");
    }
    return commands.get(name);
  }

  private static String overview() {
    var text =
        new StringBuilder(
            """
            Undertone turns near-surface seismic data into velocity models.

            Usage: undertone [PROJECT.undertone]           opens the workbench
                   undertone COMMAND [INPUT] [OPTIONS]     prints a table as CSV
                   undertone COMMAND --help                lists a command's options
                   undertone --reference                   prints every command's options, in Markdown
                   undertone --version

            Commands:
            """);
    Map<String, Command> commands = commands();
    int width = commands.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    for (Command command : commands.values()) {
      text.append("  ").append(command.name()).append(" ".repeat(width - command.name().length()));
      text.append(command.description()).append('\n');
    }
    return text.toString();
  }
}
