package org.undertone.ui.internal.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Operation;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.RunInput;
import org.undertone.ui.internal.Homes;
import org.undertone.ui.internal.InversionPerspective;
import org.undertone.ui.internal.NextSteps;
import org.undertone.ui.internal.Runs.Progress;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.Session.Change;

/** Chooses an operation, shows its form, and runs or cancels it. */
public final class OperationView extends ViewPart {

  private final Session session = Session.get();

  /** Those in the chooser: the present perspective's. The Run menu has all. */
  private List<Extension<Operation>> operations = List.of();

  /** What was last typed in each operation's form, by the operation's id. */
  private final Map<String, Settings> typed = new HashMap<>();

  private Combo chooser;
  private ScrolledComposite scroller;
  private OperationForm form;
  private Optional<String> obstacle = Optional.empty();
  private Label status;
  private ProgressBar bar;
  private Button run;
  private Button stop;
  private Button cancel;

  /** Brings the view to the front. */
  public static OperationView reveal() {
    Homes.leaveWelcome();
    try {
      return (OperationView)
          PlatformUI.getWorkbench()
              .getWorkbenchWindows()[0]
              .getActivePage()
              .showView(InversionPerspective.OPERATION);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite top = strip(parent);
    chooser = new Combo(top, SWT.READ_ONLY);

    Widgets.STRETCH.applyTo(chooser);
    chooser.addListener(
        SWT.Selection, event -> choose(operations.get(chooser.getSelectionIndex())));
    Widgets.button(
        top,
        "Defaults",
        () ->
            show(
                form.operation(),
                Settings.DEFAULTS,
                form.inputs().stream().flatMap(field -> field.chosen().stream()).toList()));

    scroller = Widgets.scroller(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);

    Composite bottom = strip(parent);
    status = Widgets.paragraph(bottom, "");
    bar = new ProgressBar(bottom, SWT.SMOOTH);
    Widgets.STRETCH.copy().span(2, 1).applyTo(bar);
    run = Widgets.button(bottom, "Run", this::run);
    Widgets.STRETCH.applyTo(run);
    var ends = new Composite(bottom, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(ends);
    stop = Widgets.button(ends, "Stop", session.runs()::stop);
    stop.setToolTipText("Ends the run and keeps its results so far.");
    cancel = Widgets.button(ends, "Cancel", session.runs()::cancel);

    session.listen(Change.SELECTION, parent, this::refreshInputs);
    session.listen(Change.RUN, parent, this::showState);
    var follower =
        new PerspectiveAdapter() {
          @Override
          public void perspectiveActivated(
              IWorkbenchPage page, IPerspectiveDescriptor perspective) {
            followPerspective();
          }
        };
    getSite().getWorkbenchWindow().addPerspectiveListener(follower);
    parent.addDisposeListener(
        event -> getSite().getWorkbenchWindow().removePerspectiveListener(follower));
    choose(Homes.firstHere().orElseGet(() -> ExtensionPoint.OPERATIONS.all().get(0)));
  }

  private void followPerspective() {
    if (Homes.isHere(form.operation())) {
      listOperations(form.operation());
    } else {
      Homes.firstHere().ifPresent(this::choose);
    }
  }

  private void listOperations(Extension<Operation> shown) {
    operations =
        ExtensionPoint.OPERATIONS.all().stream()
            .filter(operation -> operation == shown || Homes.isHere(operation))
            .toList();
    chooser.setItems(operations.stream().map(Extension::label).toArray(String[]::new));
    chooser.select(operations.indexOf(shown));
  }

  private static Composite strip(Composite parent) {
    var strip = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 6).applyTo(strip);
    Widgets.STRETCH.applyTo(strip);
    return strip;
  }

  /** Shows an operation's form, with the selected items as inputs if any of them could be. */
  public void choose(Extension<Operation> operation) {
    if (form != null) {
      typed.put(form.operation().id(), form.values());
    }
    show(
        operation,
        typed.getOrDefault(operation.id(), Settings.DEFAULTS),
        NextSteps.data(session.selection(), operation));
  }

  /** Fills the form in as a run had it. */
  void load(Run earlier) {
    Optional<Extension<Operation>> operation =
        ExtensionPoint.OPERATIONS.find(earlier.getOperation());
    if (operation.isEmpty()) {
      session
          .prompts()
          .showError(
              earlier.getName(),
              "This run needs the plug-in "
                  + earlier.getPlugin()
                  + ". Install it to run it again.");
      return;
    }
    Map<String, String> texts = new HashMap<>();
    earlier.getSettings().forEach(setting -> texts.put(setting.getName(), setting.getValue()));
    texts.put(Invocation.SEED.name(), String.valueOf(earlier.getSeed()));
    show(operation.get(), new Settings(texts), List.of());
    for (InputField field : form.inputs()) {
      field.choose(
          earlier.getInputs().stream()
              .filter(used -> used.getInput().equals(field.input().name()))
              .map(RunInput::getItem)
              .filter(Objects::nonNull)
              .toList());
    }
    refreshInputs();
  }

  private void show(Extension<Operation> operation, Settings values, List<Item> offered) {
    listOperations(operation);
    form = new OperationForm(scroller, operation, values, this::validate);
    List<InputField> usual =
        form.inputs().stream().filter(field -> !field.input().isOnRequest()).toList();
    if (usual.stream()
        .anyMatch(field -> offered.stream().anyMatch(field.input().type()::isInstance))) {
      usual.forEach(field -> field.choose(offered));
    }
    refreshInputs();
  }

  private void refreshInputs() {
    form.refreshInputs(session);
    validate();
  }

  private void validate() {
    obstacle = form.validate();
    showState();
  }

  private void showState() {
    Optional<Progress> progress = session.runs().progress();
    run.setEnabled(progress.isEmpty() && obstacle.isEmpty());
    stop.setEnabled(session.runs().canStop());
    cancel.setEnabled(progress.isPresent());
    bar.setSelection(progress.map(now -> (int) (100 * now.fraction())).orElse(0));
    say(progress.map(Progress::activity).or(() -> obstacle).orElse(session.runs().outcome()));
  }

  private void say(String text) {
    Widgets.setText(status, text);
    status.requestLayout();
  }

  /** Starts the operation as the form has it, if it can be started. */
  public void run() {
    if (run.isEnabled()) {
      try {
        session.runs().start(form.operation().label(), form.invocation());
      } catch (InputException e) {
        session.prompts().showError(form.operation().label(), e.getMessage());
      }
    }
  }

  @Override
  public void setFocus() {
    chooser.setFocus();
  }
}
