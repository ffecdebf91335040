package org.undertone.core.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.Items;
import org.undertone.core.signal.Recordings;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Survey;
import org.undertone.model.survey.SurveyFactory;

/** A survey that is being worked on, with its undo history and file. One thread owns it. */
public final class Project {
  private final Survey survey;

  private final BasicCommandStack commands = new BasicCommandStack();
  private Path file;

  /** Of the file as this project last knew it. */
  private String stamp;

  private boolean differsFromFile;

  /** An empty project that has not been saved. */
  public Project() {
    this(SurveyFactory.eINSTANCE.createSurvey(), null, "");
  }

  private Project(Survey survey, Path file, String stamp) {
    this.stamp = stamp;
    this.survey = survey;
    this.file = file;
  }

  /** See {@link ProjectFile#open}. */
  public static Project open(Path file) {
    String stamp = ProjectFile.stamp(file);
    return new Project(ProjectFile.open(file), file, stamp);
  }

  /** The version of a file before its last save, as unsaved changes to that file. */
  public static Project openPrevious(Path file) {
    return unsaved(ProjectFile.open(ProjectFile.previous(file)), file, ProjectFile.stamp(file));
  }

  /** A survey that is not what its file holds; the file may be null. */
  static Project unsaved(Survey survey, Path file, String stamp) {
    var project = new Project(survey, file, stamp);
    project.differsFromFile = true;
    return project;
  }

  String stamp() {
    return stamp;
  }

  /** Change it only within {@link #edit}. */
  public Survey survey() {
    return survey;
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Hears of every edit, undo and redo. */
  public void addListener(Runnable listener) {
    commands.addCommandStackListener(event -> listener.run());
  }

  /** Makes any changes to the survey as one step of undo. If they throw, none of them stays. */
  public void edit(String label, Runnable changes) {
    var recorder = new ChangeRecorder(survey);
    try {
      changes.run();
    } catch (RuntimeException e) {
      recorder.endRecording().apply();
      throw e;
    }
    ChangeDescription made = recorder.endRecording();
    if (!made.getObjectChanges().isEmpty()) {
      commands.execute(new Edit(label, made));
    }
  }

  /** Adds a run or other items. References to items that have since been deleted are cleared. */
  public void add(String label, List<? extends Item> items) {
    edit(
        label,
        () -> {
          survey.getItems().addAll(items);
          EcoreUtil.ExternalCrossReferencer.find(survey)
              .forEach((gone, uses) -> uses.forEach(use -> EcoreUtil.remove(use, gone)));
        });
  }

  /**
   * Adds imported items, and returns them. Files of a station that the survey already has join its
   * recording, which is returned in their place.
   */
  public List<Item> addImported(List<Item> items) {
    List<Item> all = new ArrayList<>(Items.ofType(survey.getItems(), Recording.class));
    all.addAll(items);
    List<String> stations =
        Items.ofType(items, Recording.class).stream().map(Recording::getStation).toList();
    List<Item> joined = new ArrayList<>();
    edit(
        "Import",
        () -> {
          joined.addAll(Recordings.join(all));
          survey.getItems().addAll(joined);
        });
    return joined.stream()
        .filter(
            item ->
                items.contains(item)
                    || item instanceof Recording old && stations.contains(old.getStation()))
        .toList();
  }

  /** Deletes items, and clears every reference to them; runs that used them keep their results. */
  public void delete(String label, List<? extends Item> items) {
    edit(label, () -> EcoreUtil.deleteAll(items, true));
  }

  /** Every item, with each run's results after it. */
  public List<Item> allItems() {
    return Items.withAllResults(survey.getItems());
  }

  /** The label of the edit that {@link #undo} would take back, if there is one. */
  public Optional<String> undoLabel() {
    return Optional.ofNullable(commands.getUndoCommand()).map(Command::getLabel);
  }

  public Optional<String> redoLabel() {
    return Optional.ofNullable(commands.getRedoCommand()).map(Command::getLabel);
  }

  public void undo() {
    commands.undo();
  }

  public void redo() {
    commands.redo();
  }

  /**
   * Takes the survey as it is for the starting point, as for a sample: nothing to undo or to save.
   */
  public void forgetEdits() {
    commands.flush();
  }

  public boolean hasUnsavedChanges() {
    return differsFromFile || commands.isSaveNeeded();
  }

  /**
   * Saves to a file, which becomes the project's own. See {@link ProjectFile#save(Survey, Path)}.
   *
   * @throws ChangedElsewhereException if it is the project's own already, and someone else has
   *     saved it meanwhile
   */
  public void save(Path target) {
    boolean own =
        file != null
            && file.toAbsolutePath().normalize().equals(target.toAbsolutePath().normalize());
    save(target, Optional.of(stamp).filter(known -> own));
  }

  /** Saves over whatever a file holds, which is kept as its previous version. */
  public void overwrite(Path target) {
    save(target, Optional.empty());
  }

  private void save(Path target, Optional<String> expected) {
    stamp = ProjectFile.save(survey, target, expected);
    file = target;
    differsFromFile = false;
    commands.saveIsDone();
  }

  /** Changes that have been made already: the stack would log a failure, not pass it on. */
  private static final class Edit extends AbstractCommand {
    private final ChangeDescription made;

    Edit(String label, ChangeDescription made) {
      super(label);
      this.made = made;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {
      // Done while the changes were being recorded.
    }

    @Override
    public void undo() {
      made.applyAndReverse();
    }

    @Override
    public void redo() {
      made.applyAndReverse();
    }
  }
}
