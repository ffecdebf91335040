package org.undertone.ui.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.PlatformUI;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.io.Imports;
import org.undertone.core.io.RunFolder;
import org.undertone.core.io.SafeFiles;
import org.undertone.core.io.SurveyWriter;
import org.undertone.core.project.Project;
import org.undertone.core.project.ProjectFile;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Prompts.FileKind;

/** What the File menu does. Bad input ends in a message, and loses nothing. */
public final class FileActions {
  private static final FileKind PROJECT = new FileKind("Undertone project", ProjectFile.EXTENSION);
  private static final int MOST_MESSAGES = 8;

  private final Session session;

  FileActions(Session session) {
    this.session = session;
  }

  String projectName() {
    return session
        .project()
        .file()
        .map(file -> String.valueOf(file.getFileName()))
        .orElse("Untitled");
  }

  void createNew() {
    if (mayClose()) {
      session.replace(new Project());
    }
  }

  void open() {
    session.prompts().fileToOpen(PROJECT).ifPresent(this::open);
  }

  void open(Path file) {
    if (mayClose()) {
      attempt("Open", () -> session.replace(Project.open(file)));
      Homes.show(session.selection());
    }
  }

  /** Whether the project may be dropped, having asked about a run and about unsaved changes. */
  boolean mayClose() {
    if (session.runs().progress().isPresent()) {
      if (!session
          .prompts()
          .confirm("Still Running", "An operation is still running. Cancel it?")) {
        return false;
      }
      session.runs().cancel();
    }
    return !session.project().hasUnsavedChanges()
        || switch (session.prompts().askAboutUnsaved(projectName())) {
          case SAVE -> save();
          case DISCARD -> true;
          case CANCEL -> false;
        };
  }

  boolean save() {
    return session.project().file().map(this::saveTo).orElseGet(this::saveAs);
  }

  boolean saveAs() {
    return session
        .prompts()
        .fileToSave("Save As", projectName(), List.of(PROJECT))
        .map(this::saveTo)
        .orElse(false);
  }

  private boolean saveTo(Path file) {
    boolean saved = attempt("Save", () -> session.project().save(file));
    session.fire(Session.Change.SURVEY);
    return saved;
  }

  public void importFiles() {
    importFiles(session.prompts().filesToImport());
  }

  void importFolder() {
    session.prompts().folder("Import Folder").ifPresent(folder -> importFiles(List.of(folder)));
  }

  /** Adds what can be read, as one step of undo, and names what cannot. A project is opened. */
  public void importFiles(List<Path> files) {
    if (files.size() == 1 && files.get(0).toString().endsWith("." + ProjectFile.EXTENSION)) {
      open(files.get(0));
      return;
    }
    List<Item> items = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    inBackground(
        "Importing",
        () -> {
          for (Path file : files) {
            try {
              items.addAll(Imports.read(file, Item.class, warnings::add));
            } catch (InputException e) {
              errors.add(e.getMessage());
            }
          }
        });
    if (!items.isEmpty()) {
      session.select(session.project().addImported(items));
      Homes.show(session.selection());
    }
    if (!errors.isEmpty()) {
      session.prompts().showError("Import", String.join("\n\n", firstFew(errors)));
    }
    if (!warnings.isEmpty()) {
      session.prompts().showWarnings("Import", firstFew(warnings));
    }
  }

  private static List<String> firstFew(List<String> messages) {
    List<String> few =
        new ArrayList<>(messages.subList(0, Math.min(MOST_MESSAGES, messages.size())));
    if (messages.size() > MOST_MESSAGES) {
      few.add("And " + (messages.size() - MOST_MESSAGES) + " more.");
    }
    return few;
  }

  public boolean canExport() {
    return session.selection().size() == 1 && !writers(session.selection().get(0)).isEmpty();
  }

  /** Writes the selected run to a folder, or the selected item to a file. */
  public void export() {
    Item item = session.selection().get(0);
    if (item instanceof Run run) {
      session
          .prompts()
          .folder("Export Tables and Figures")
          .ifPresent(
              folder ->
                  attempt(
                      "Export",
                      () ->
                          inBackground(
                              "Exporting", () -> RunFolder.write(EcoreUtil.copy(run), folder))));
      return;
    }
    List<Extension<SurveyWriter>> writers = writers(item);
    List<FileKind> kinds =
        writers.stream()
            .map(writer -> new FileKind(writer.label(), writer.attribute("fileExtension")))
            .toList();
    session
        .prompts()
        .fileToSave("Export", RunFolder.fileName(item.getName()), kinds)
        .ifPresent(
            file ->
                attempt(
                    "Export",
                    () ->
                        SafeFiles.write(
                            file, out -> writers.get(kindOf(file, kinds)).get().write(item, out))));
  }

  public void export(Figure figure) {
    Figure.Format[] formats = Figure.Format.values();
    List<FileKind> kinds =
        Arrays.stream(formats)
            .map(format -> new FileKind(format.name(), format.name().toLowerCase(Locale.ROOT)))
            .toList();
    session
        .prompts()
        .fileToSave("Export Figure", RunFolder.fileName(figure.title()), kinds)
        .ifPresent(
            file ->
                attempt(
                    "Export",
                    () ->
                        SafeFiles.write(
                            file, out -> figure.write(formats[kindOf(file, kinds)], out))));
  }

  static int kindOf(Path file, List<FileKind> kinds) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return IntStream.range(0, kinds.size())
        .filter(i -> name.endsWith("." + kinds.get(i).ending()))
        .findFirst()
        .orElse(0);
  }

  private static List<Extension<SurveyWriter>> writers(Item item) {
    return ExtensionPoint.WRITERS.all().stream()
        .filter(writer -> writer.get().canWrite(item))
        .toList();
  }

  /**
   * Keeps the window drawn, and the survey from being changed, while work that may be long is done.
   */
  static void inBackground(String activity, Runnable work) {
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask(activity, IProgressMonitor.UNKNOWN);
                work.run();
              });
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean attempt(String title, Runnable work) {
    try {
      BusyIndicator.showWhile(null, work);
      return true;
    } catch (InputException e) {
      session.prompts().showError(title, e.getMessage());
      return false;
    }
  }
}
