package org.undertone.ui.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Widget;
import org.undertone.core.InputException;
import org.undertone.core.project.Project;
import org.undertone.model.survey.Item;

/**
 * What the window is working on: the project, the selection and the run. For the UI thread only.
 */
public final class Session {
  private static final Session INSTANCE = new Session();

  /** What a listener can hear of. */
  public enum Change {
    /** The project was edited, saved or replaced. */
    SURVEY,
    /** The selection, or what it holds. */
    SELECTION,
    /** What the plots should show. */
    PLOTS,
    /** A run began, advanced or ended. */
    RUN
  }

  private final Map<Change, List<Runnable>> listeners = new EnumMap<>(Change.class);
  private final FileActions files = new FileActions(this);
  private final Exports exports = new Exports(this);
  private final Autosave autosave = new Autosave(this);
  private final Runs runs = new Runs(this);
  private Prompts prompts = new Dialogs();
  private Project project;
  private List<Item> selection = List.of();
  private List<Item> preview = List.of();

  private Session() {
    replace(new Project());
  }

  public static Session get() {
    return INSTANCE;
  }

  public Project project() {
    return project;
  }

  public FileActions files() {
    return files;
  }

  public Exports exports() {
    return exports;
  }

  public Autosave autosave() {
    return autosave;
  }

  public Runs runs() {
    return runs;
  }

  public Prompts prompts() {
    return prompts;
  }

  /** Lets a test stand in for the user, since nothing can drive the system's own dialogs. */
  public void setPrompts(Prompts prompts) {
    this.prompts = prompts;
  }

  /** Listens for as long as a widget lives. */
  public void listen(Change change, Widget owner, Runnable listener) {
    listeners.computeIfAbsent(change, key -> new ArrayList<>()).add(listener);
    owner.addDisposeListener(event -> listeners.get(change).remove(listener));
  }

  void fire(Change... changes) {
    for (Change change : changes) {
      List.copyOf(listeners.getOrDefault(change, List.of())).forEach(Runnable::run);
    }
  }

  /** Drops the present project, and selects the latest item of the new one. */
  public void replace(Project fresh) {
    runs.cancel();
    project = fresh;
    project.addListener(this::surveyChanged);
    List<Item> items = project.survey().getItems();
    selection = items.isEmpty() ? List.of() : List.of(items.get(items.size() - 1));
    surveyChanged();
  }

  private void surveyChanged() {
    selection =
        selection.stream().filter(item -> EcoreUtil.isAncestor(project.survey(), item)).toList();
    fire(Change.SURVEY, Change.SELECTION, Change.PLOTS);
  }

  /** Makes changes as one step of undo; if they are refused, makes none and says why. */
  public void edit(String label, Runnable changes) {
    try {
      project.edit(label, changes);
    } catch (InputException e) {
      prompts.showError(label, e.getMessage());
    }
  }

  /** Says whether some work was done; if it was refused, the user is told why. */
  boolean attempt(String title, Runnable work) {
    try {
      BusyIndicator.showWhile(null, work);
      return true;
    } catch (InputException e) {
      prompts.showError(title, e.getMessage());
      return false;
    }
  }

  public List<Item> selection() {
    return selection;
  }

  public void select(List<? extends Item> items) {
    if (!selection.equals(items)) {
      selection = List.copyOf(items);
      fire(Change.SELECTION, Change.PLOTS);
    }
  }

  /** Takes over a selection of survey items from any view, a plug-in's too. */
  void follow(ISelection other) {
    if (other instanceof IStructuredSelection structured && !structured.isEmpty()) {
      List<Item> items =
          Stream.of(structured.toArray())
              .filter(Item.class::isInstance)
              .map(Item.class::cast)
              .toList();
      if (!items.isEmpty() && !(items.size() == selection.size() && selection.containsAll(items))) {
        select(items);
      }
    }
  }

  /** The running operation's results so far, if it is being watched, or else the selection. */
  public List<Item> plotted() {
    return preview.isEmpty() ? selection : preview;
  }

  void preview(List<Item> results) {
    preview = results;
    fire(Change.PLOTS);
  }
}
