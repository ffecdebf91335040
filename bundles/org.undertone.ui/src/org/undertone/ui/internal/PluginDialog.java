package org.undertone.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.undertone.core.InputException;
import org.undertone.plugins.internal.Plugin;
import org.undertone.plugins.internal.Plugins;

/** Lists, installs and removes plug-ins. */
final class PluginDialog extends Dialog {
  private static final String TITLE = "Plug-ins";
  private static final int INSTALL = IDialogConstants.CLIENT_ID;
  private static final int REMOVE = IDialogConstants.CLIENT_ID + 1;

  private TableViewer table;
  private Text details;

  private PluginDialog(Shell parent) {
    super(parent);
  }

  /** The menu entry. From now on the user is also told of each plug-in that fails. */
  static IAction opener(IWorkbenchWindow window) {
    Display display = window.getShell().getDisplay();
    display.asyncExec(
        () -> {
          List<String> problems = Plugins.problems();
          Plugins.listen(problem -> display.asyncExec(() -> warn(List.of(problem))));
          if (!problems.isEmpty()) {
            warn(problems);
          }
        });
    return new SimpleAction("Plu&g-ins...", () -> new PluginDialog(window.getShell()).open());
  }

  private static void warn(List<String> problems) {
    Session.get().prompts().showWarnings(TITLE, problems);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(TITLE);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    var frame = new Composite(area, SWT.NONE);
    var columns = new TableColumnLayout();
    frame.setLayout(columns);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(90), convertHeightInCharsToPixels(10))
        .applyTo(frame);
    table = new TableViewer(frame, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    table.getTable().setHeaderVisible(true);
    table.setContentProvider(ArrayContentProvider.getInstance());
    addColumn(columns, "Name", 4, Plugin::name);
    addColumn(columns, "Version", 1, Plugin::version);
    addColumn(columns, "State", 3, PluginDialog::state);
    table.addSelectionChangedListener(event -> showSelected());
    details = new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().hint(1, convertHeightInCharsToPixels(6)).applyTo(details);
    return area;
  }

  private void addColumn(
      TableColumnLayout layout, String title, int weight, Function<Plugin, String> text) {
    var column = new TableViewerColumn(table, SWT.LEFT);
    column.getColumn().setText(title);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(row -> text.apply((Plugin) row)));
    layout.setColumnData(column.getColumn(), new ColumnWeightData(weight, 80));
  }

  private static String state(Plugin plugin) {
    return switch (plugin.state()) {
      case WORKING -> "Working";
      case FAULTY -> "A part has failed";
      case BROKEN -> "Cannot be loaded";
      case PENDING -> "Works after a restart";
    };
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, INSTALL, "&Install...", false);
    createButton(parent, REMOVE, "&Remove", false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
    refresh();
  }

  private void refresh() {
    List<Plugin> plugins = Plugins.list();
    table.setInput(plugins);
    table.setSelection(new StructuredSelection(plugins.stream().limit(1).toList()));
  }

  private Optional<Plugin> selected() {
    return Optional.ofNullable((Plugin) table.getStructuredSelection().getFirstElement());
  }

  private void showSelected() {
    getButton(REMOVE).setEnabled(selected().isPresent());
    details.setText(
        selected()
            .map(
                plugin ->
                    (plugin.problem().isEmpty() ? "" : "Problem: " + plugin.problem() + "\n")
                        + (plugin.adds().isEmpty()
                            ? ""
                            : "Adds: " + String.join(", ", plugin.adds()) + "\n")
                        + "File: "
                        + plugin.file())
            .orElse(
                "No plug-in is installed. A plug-in is a .jar file that adds formats, methods or views."));
  }

  @Override
  protected void buttonPressed(int id) {
    Prompts prompts = Session.get().prompts();
    try {
      if (id == INSTALL) {
        prompts.fileToOpen(new Prompts.FileKind("Plug-in", "jar")).ifPresent(this::install);
      } else if (id == REMOVE) {
        selected()
            .filter(plugin -> prompts.confirm(TITLE, "Remove " + plugin.name() + "?"))
            .ifPresent(this::remove);
      } else {
        super.buttonPressed(id);
      }
    } catch (InputException e) {
      prompts.showError(TITLE, e.getMessage());
    }
  }

  private void install(Path jar) {
    String installed = Plugins.install(List.of(jar)).get(0);
    refresh();
    details.setText(installed + " is installed. Start Undertone again to use it.");
  }

  private void remove(Plugin plugin) {
    Plugins.remove(plugin.file().toString());
    refresh();
    details.setText(
        plugin.name() + " is removed. It stays in use until you start Undertone again.");
  }
}
