package org.undertone.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.osgi.framework.FrameworkUtil;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Task;
import org.undertone.plugins.internal.Plugins;

/** The command line: picks the operation, and turns failures into one message and an exit code. */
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
    String first = arguments.length == 0 ? "--help" : arguments[0];
    if (first.equals("help") && arguments.length > 1) {
      dispatch(new String[] {arguments[1], "--help"});
    } else if (List.of("--help", "-h", "help").contains(first)) {
      out.write(overview().getBytes(StandardCharsets.UTF_8));
    } else if (first.equals("--reference")) {
      out.write(Reference.text().getBytes(StandardCharsets.UTF_8));
    } else if (first.equals("rerun")) {
      new Rerun().run(Arrays.copyOfRange(arguments, 1, arguments.length), out, err);
    } else if (first.equals(Task.FLAG)) {
      Command.runTask(List.of(arguments).subList(1, arguments.length), err);
    } else if (first.equals(PluginCommand.NAME)) {
      new PluginCommand(out, err).run(List.of(arguments).subList(1, arguments.length));
    } else if (first.equals("--version")) {
      out.write(
          ("Undertone " + FrameworkUtil.getBundle(Cli.class).getVersion() + "\n")
              .getBytes(StandardCharsets.UTF_8));
    } else if (ExtensionPoint.REPORTS.find(first).isPresent()) {
      new ReportCommand(ExtensionPoint.REPORTS.find(first).orElseThrow())
          .run(Arrays.copyOfRange(arguments, 1, arguments.length), out);
    } else {
      Extension<Operation> operation =
          ExtensionPoint.OPERATIONS
              .find(first)
              .orElseThrow(
                  () ->
                      new InputException(
                          "'"
                              + first
                              + "' is not a command. Give one of "
                              + String.join(", ", names())
                              + ", or --help."));
      new Command(operation).run(Arrays.copyOfRange(arguments, 1, arguments.length), out, err);
    }
  }

  private static List<String> names() {
    return ExtensionPoint.OPERATIONS.all().stream().map(Extension::id).sorted().toList();
  }

  private static String overview() {
    var text =
        new StringBuilder(
            """
            Undertone turns near-surface seismic data into velocity models.

            Usage: undertone [PROJECT.undertone]           opens the workbench
                   undertone COMMAND [INPUT] [OPTIONS]     prints a table as CSV
                   undertone COMMAND --help                lists a command's options
                   undertone rerun PROJECT                 repeats the runs of a project
                   undertone plugin --help                 makes and installs plug-ins
                   undertone --reference                   prints every command's options, in Markdown
                   undertone --version

            Commands:
            """);
    int width = names().stream().mapToInt(String::length).max().orElse(0) + 2;
    for (String name : names()) {
      text.append("  ").append(name).append(" ".repeat(width - name.length()));
      text.append(ExtensionPoint.OPERATIONS.find(name).orElseThrow().description()).append('\n');
    }
    for (Extension<?> report : ExtensionPoint.REPORTS.all()) {
      text.append("  ").append(report.id());
      text.append(" ".repeat(Math.max(1, width - report.id().length())));
      text.append(report.description()).append('\n');
    }
    return text.toString();
  }
}
