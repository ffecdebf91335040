package org.undertone.ui.internal.views;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.Items;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.History;
import org.undertone.ui.internal.Homes;
import org.undertone.ui.internal.NextSteps;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.Session.Change;
import org.undertone.ui.internal.SimpleAction;
import org.undertone.ui.internal.WelcomePerspective;

/** The tree of imported data and runs. It is the workbench's source of selected survey items. */
public final class SurveyView extends ViewPart {
  private final Session session = Session.get();
  private final IAction rename = new SimpleAction("Re&name...", this::rename);
  private final IAction delete =
      new SimpleAction("&Delete", () -> session.project().delete("Delete", session.selection()));
  private final StackLayout pages = new StackLayout();
  private Composite welcome;
  private TreeViewer tree;
  private boolean following;

  @Override
  public void createPartControl(Composite parent) {
    parent.setLayout(pages);
    welcome = welcome(parent);
    tree = new TreeViewer(parent, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    tree.setContentProvider(new SurveyContent());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new SurveyLabels()));
    tree.addSelectionChangedListener(
        event -> {
          if (!following) {
            session.select(
                Arrays.stream(event.getStructuredSelection().toArray())
                    .map(Item.class::cast)
                    .toList());
          }
        });
    tree.addDoubleClickListener(
        event -> selectedRuns().forEach(run -> OperationView.reveal().load(run)));
    getSite().setSelectionProvider(tree);

    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
    getSite().registerContextMenu(menu, tree);
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.RENAME.getId(), rename);
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.DELETE.getId(), delete);
    FileDrop.acceptOn(parent);
    session.listen(Change.SURVEY, parent, () -> follow(this::showSurvey));
    session.listen(Change.SELECTION, parent, () -> follow(this::showSelection));
    follow(this::showSurvey);
    follow(this::showSelection);
  }

  private Composite welcome(Composite parent) {
    var page = new Composite(parent, SWT.NONE);
    page.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    page.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(0, 10).applyTo(page);
    Widgets.paragraph(
        page, "The survey is empty. Drop files or folders here: records, curves, picks or models.");
    Widgets.link(
        page,
        "Import files...",
        "They are recognised by their content.",
        session.files()::importFiles);
    Widgets.link(
        page,
        "Try a sample",
        "Goes to the welcome page.",
        () -> Homes.switchTo(WelcomePerspective.ID));
    return page;
  }

  /** Updates the tree without taking the change for the user's. */
  private void follow(Runnable update) {
    boolean was = following;
    following = true;
    try {
      update.run();
    } finally {
      following = was;
    }
  }

  private void showSurvey() {
    if (tree.getInput() == session.project().survey()) {
      tree.refresh();
    } else {
      tree.setInput(session.project().survey());
    }
    pages.topControl =
        session.project().survey().getItems().isEmpty() ? welcome : tree.getControl();
    welcome.getParent().layout();
  }

  private void showSelection() {
    if (!tree.getStructuredSelection().toList().equals(session.selection())) {
      selectedRuns().forEach(run -> tree.expandToLevel(run, 1));
      tree.setSelection(new StructuredSelection(session.selection()), true);
    }
    rename.setEnabled(session.selection().size() == 1);
    delete.setEnabled(!session.selection().isEmpty());
  }

  private List<Run> selectedRuns() {
    return Items.ofType(session.selection(), Run.class);
  }

  private void fill(IMenuManager menu) {
    NextSteps.of(session.selection()).forEach(operation -> menu.add(Homes.opener(operation)));
    menu.add(new Separator());
    List<Run> runs = selectedRuns();
    if (!runs.isEmpty() && session.runs().progress().isEmpty()) {
      menu.add(new SimpleAction("&Rerun with Dependants", () -> session.runs().rerun(runs)));
    }
    if (runs.size() == 1) {
      menu.add(
          new SimpleAction(
              "Change and Run &Again...", () -> OperationView.reveal().load(runs.get(0))));
      menu.add(new SimpleAction("Copy as &Command", () -> History.copyCommand(runs.get(0))));
    }
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    menu.add(new SimpleAction("&Import...", session.files()::importFiles));
    if (session.exports().canExport()) {
      menu.add(new SimpleAction("&Export...", session.exports()::export));
    }
    menu.add(new Separator());
    menu.add(rename);
    menu.add(delete);
  }

  private void rename() {
    Item item = session.selection().get(0);
    session
        .prompts()
        .newName(item.getName())
        .ifPresent(name -> session.project().edit("Rename", () -> item.setName(name)));
  }

  @Override
  public void setFocus() {
    pages.topControl.setFocus();
  }
}
