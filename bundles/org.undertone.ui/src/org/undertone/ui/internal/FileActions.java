package org.undertone.ui.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.PlatformUI;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.io.ReadOptions;
import org.undertone.core.io.RunFolder;
import org.undertone.core.io.SafeFiles;
import org.undertone.core.io.SurveyWriter;
import org.undertone.core.project.ChangedElsewhereException;
import org.undertone.core.project.Project;
import org.undertone.core.project.ProjectFile;
import org.undertone.core.project.Recovery;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Prompts.FileKind;

/** What the File menu does. Bad input ends in a message, and loses nothing. */
public final class FileActions {
  private static final FileKind PROJECT = new FileKind("Undertone project", ProjectFile.EXTENSION);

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

  public void open() {
    session.prompts().fileToOpen(PROJECT).ifPresent(this::open);
  }

  public void open(Path file) {
    if (!mayClose()) {
      return;
    }
    if (Recovery.isOpenElsewhere(Autosave.root(), file)
        && session
                .prompts()
                .choose(
                    "Open",
                    file
                        + " is open in another window. If you change it in both, the second to save will be asked for another name.",
                    List.of("&Open Anyway", "Cancel"))
            != 0) {
      return;
    }
    try {
      show(load(() -> Project.open(file)));
    } catch (InputException e) {
      if (!Files.isRegularFile(ProjectFile.previous(file))) {
        session.prompts().showError("Open", e.getMessage());
      } else if (session
              .prompts()
              .choose("Open", e.getMessage(), List.of("Open &Previous Version", "Cancel"))
          == 0) {
        showPrevious(file);
      }
    }
  }

  /** Goes back to the version before the last save; the file changes only if that is saved. */
  void openPrevious() {
    Optional<Path> file =
        session.project().file().filter(own -> Files.isRegularFile(ProjectFile.previous(own)));
    if (file.isEmpty()) {
      session
          .prompts()
          .showError(
              "Open",
              "This project has no previous version. One is kept whenever a save replaces a file.");
      return;
    }
    // Saving first would replace the very version that is asked for.
    Project[] previous = {null};
    if (attempt("Open", () -> previous[0] = load(() -> Project.openPrevious(file.get())))
        && mayClose()) {
      show(previous[0]);
    }
  }

  private void showPrevious(Path file) {
    attempt("Open", () -> show(load(() -> Project.openPrevious(file))));
  }

  private static Project load(Supplier<Project> opener) {
    List<Project> opened = new ArrayList<>();
    inBackground("Opening", () -> opened.add(opener.get()));
    return opened.get(0);
  }

  /** Puts a project in the place of the present one, and looks whether its records are there. */
  void show(Project project) {
    session.replace(project);
    Homes.show(session.selection());
    new RecordChecks(session).checkOnOpening();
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
    boolean saved;
    try {
      BusyIndicator.showWhile(null, () -> session.project().save(file));
      saved = true;
    } catch (ChangedElsewhereException e) {
      String question =
          e.getMessage()
              + "\n\nIf you replace it instead, the other's work is kept as "
              + ProjectFile.previous(file).getFileName()
              + " until the next save.";
      saved =
          switch (session
              .prompts()
              .choose("Save", question, List.of("Save &As...", "&Replace", "Cancel"))) {
            case 0 -> saveAs();
            case 1 -> attempt("Save", () -> session.project().overwrite(file));
            default -> false;
          };
    } catch (InputException e) {
      session.prompts().showError("Save", e.getMessage());
      saved = false;
    }
    session.fire(Session.Change.SURVEY);
    return saved;
  }

  public void importFiles() {
    importFiles(session.prompts().filesToImport());
  }

  public void importFolder() {
    session.prompts().folder("Import Folder").ifPresent(folder -> importFiles(List.of(folder)));
  }

  /** Shows what the files hold, and adds it as one step of undo. A project is opened. */
  public void importFiles(List<Path> files) {
    if (files.size() == 1 && files.get(0).toString().endsWith("." + ProjectFile.EXTENSION)) {
      open(files.get(0));
      return;
    }
    List<Reading> readings = new ArrayList<>();
    inBackground(
        "Importing", () -> files.forEach(file -> readings.add(Reading.of(file, ReadOptions.NONE))));
    List<Item> items =
        readings.isEmpty()
            ? List.of()
            : session.prompts().review(readings).stream()
                .flatMap(reading -> reading.items().stream())
                .toList();
    if (!items.isEmpty()) {
      session.select(session.project().addImported(items));
      Homes.show(session.selection());
    }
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

  boolean attempt(String title, Runnable work) {
    try {
      BusyIndicator.showWhile(null, work);
      return true;
    } catch (InputException e) {
      session.prompts().showError(title, e.getMessage());
      return false;
    }
  }
}
