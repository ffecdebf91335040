package org.undertone.ui.internal.views;

import java.nio.file.Path;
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
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Homes;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.Session.Change;
import org.undertone.ui.internal.SimpleAction;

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
    acceptFiles(parent);
    session.listen(Change.SURVEY, parent, () -> follow(this::showSurvey));
    session.listen(Change.SELECTION, parent, () -> follow(this::showSelection));
    follow(this::showSurvey);
    follow(this::showSelection);
  }

  private Composite welcome(Composite parent) {
    var page = new Composite(parent, SWT.NONE);
    page.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    page.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.swtDefaults().margins(12, 12).applyTo(page);
    var text = new Link(page, SWT.WRAP);
    text.setText(
        "The survey is empty.\n\n<a href=\"import\">Import</a> field records, curves or layered models, or drop files and folders here."
            + "\n\nOr <a href=\"demo\">run the demo</a> on a synthetic site.");
    Widgets.STRETCH.applyTo(text);
    text.addListener(
        SWT.Selection,
        event -> {
          if (event.text.equals("import")) {
            session.files().importFiles();
          } else {
            ExtensionPoint.OPERATIONS.find(event.text).map(Homes::opener).ifPresent(IAction::run);
            OperationView.reveal().run();
          }
        });
    return page;
  }

  private void acceptFiles(Composite area) {
    var target = new DropTarget(area, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
              area.getDisplay()
                  .asyncExec(
                      () ->
                          session.files().importFiles(Arrays.stream(names).map(Path::of).toList()));
            }
          }
        });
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
    ExtensionPoint.OPERATIONS.all().stream()
        .filter(
            operation ->
                operation.get().inputs().stream()
                    .anyMatch(
                        input -> session.selection().stream().anyMatch(input.type()::isInstance)))
        .forEach(operation -> menu.add(Homes.opener(operation)));
    if (selectedRuns().size() == 1) {
      menu.add(
          new SimpleAction(
              "Change and Run &Again...",
              () -> OperationView.reveal().load(selectedRuns().get(0))));
    }
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    menu.add(new SimpleAction("&Import...", session.files()::importFiles));
    if (session.files().canExport()) {
      menu.add(new SimpleAction("&Export...", session.files()::export));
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
