package org.undertone.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.custom.BusyIndicator;
import org.undertone.core.InputException;
import org.undertone.core.io.ReadOptions;
import org.undertone.core.project.ChangedElsewhereException;
import org.undertone.core.project.Project;
import org.undertone.core.project.ProjectFile;
import org.undertone.core.project.Recovery;
import org.undertone.model.survey.Item;
import org.undertone.ui.internal.Prompts.FileKind;

/** Opens, saves and imports. Bad input ends in a message, and loses nothing. */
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
    session.attempt(
        "Open",
        () -> {
          Project previous = load(() -> Project.openPrevious(file.get()));
          if (mayClose()) {
            show(previous);
          }
        });
  }

  private void showPrevious(Path file) {
    session.attempt("Open", () -> show(load(() -> Project.openPrevious(file))));
  }

  private static Project load(Supplier<Project> opener) {
    return Background.get("Opening", opener);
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
            case 1 -> session.attempt("Save", () -> session.project().overwrite(file));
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
    List<Reading> readings =
        Background.get(
            "Importing",
            () -> files.stream().map(file -> Reading.of(file, ReadOptions.NONE)).toList());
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
}
