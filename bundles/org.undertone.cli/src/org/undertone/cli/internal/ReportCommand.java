package org.undertone.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.InputException;
import org.undertone.core.io.Imports;
import org.undertone.core.io.Report;
import org.undertone.core.io.RunFolder;
import org.undertone.core.io.SafeFiles;
import org.undertone.core.project.ProjectFile;
import org.undertone.core.setting.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Writes a report of a project, and prints the paths of its files. */
final class ReportCommand implements Command {
  private static final String ENDING = "." + ProjectFile.EXTENSION;

  private final Extension<Report> report;

  ReportCommand(Extension<Report> report) {
    this.report = report;
  }

  @Override
  public String name() {
    return report.id();
  }

  @Override
  public String description() {
    return report.description();
  }

  @Override
  public List<Argument> arguments() {
    return Stream.concat(
            withPlaces().args().stream().map(Argument::of),
            report.get().settings().stream().map(Argument::of))
        .toList();
  }

  /** The syntax, as far as where to read and write. */
  private CommandSpec withPlaces() {
    CommandSpec spec = CommandSpec.create().name("undertone " + report.id());
    spec.usageMessage()
        .description(report.description().replace("%", "%%"))
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100);
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .required(true)
            .paramLabel("PROJECT")
            .description("The " + ENDING + " file, or a folder that --out wrote.")
            .build());
    spec.addOption(
        OptionSpec.builder("--out")
            .type(String.class)
            .paramLabel("PATH")
            .description(
                "A folder for the report, or one file that ends in ."
                    + String.join(" or .", report.get().fileEndings())
                    + ". Default: the project's folder")
            .build());
    return spec;
  }

  @Override
  public void run(String[] arguments, OutputStream out, PrintStream err) throws IOException {
    CommandSpec spec = withPlaces();
    report.get().settings().forEach(setting -> spec.addOption(Syntax.optionFor(setting).build()));
    var parser = new CommandLine(spec.addOption(Syntax.helpOption()));
    if (!Syntax.parse(parser, arguments, out)) {
      return;
    }
    ParseResult given = parser.getParseResult();
    Path project = projectAt(Imports.path(given.matchedPositionalValue(0, "")));
    String name = String.valueOf(project.getFileName()).replaceFirst("\\.[^.]*$", "");
    Path place =
        Optional.ofNullable(given.<String>matchedOptionValue("--out", null))
            .map(Imports::path)
            .orElse(project.resolveSibling(""))
            .toAbsolutePath();
    List<String> endings = report.get().fileEndings();
    List<String> named =
        endings.stream()
            .filter(ending -> place.toString().toLowerCase(Locale.ROOT).endsWith("." + ending))
            .toList();
    Path folder = named.isEmpty() ? place : place.resolveSibling("");
    Report.Draft draft = report.get().compose(ProjectFile.open(project), name, settings(given));
    RunFolder.check(folder);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw SafeFiles.cannotWrite(folder, e);
    }
    for (String ending : named.isEmpty() ? endings : named) {
      Path file = named.isEmpty() ? folder.resolve(name + "-" + report.id() + "." + ending) : place;
      SafeFiles.write(file, stream -> draft.write(ending, stream));
      out.write((file + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  private static Settings settings(ParseResult given) {
    Map<String, String> texts = new HashMap<>();
    given
        .matchedOptions()
        .forEach(
            option ->
                texts.put(option.longestName().substring(2), option.<Object>getValue().toString()));
    return new Settings(texts);
  }

  /** Of a folder, its newest project. */
  private static Path projectAt(Path path) {
    File[] files = path.toFile().listFiles();
    if (files == null) {
      return path;
    }
    return Stream.of(files)
        .filter(file -> file.getName().endsWith(ENDING))
        .max(Comparator.comparingLong(File::lastModified))
        .map(File::toPath)
        .orElseThrow(
            () -> new InputException(path + ": this folder has no " + ENDING + " file. Give one."));
  }
}
