package org.undertone.ui.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.undertone.core.Items;
import org.undertone.core.project.Project;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Session.Change;
import org.undertone.ui.internal.views.OperationView;

/** The menu bar and tool bar. Each menu has an "additions" group for plug-ins. */
final class Menus extends ActionBarAdvisor {
  private static final String COMMANDS = "org.undertone.ui.commands.";

  private final Session session = Session.get();
  private IWorkbenchWindow window;
  private Action open;
  private Action save;
  private Action importFiles;
  private Action export;
  private Action undo;
  private Action redo;
  private Action run;
  private Action cancel;
  private Action rerun;
  private Action rerunOutOfDate;
  private Action copyCommand;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void makeActions(IWorkbenchWindow owner) {
    window = owner;
    FileActions files = session.files();
    open = command("&Open...", COMMANDS + "open", Icons.named("open"), files::open);
    save =
        command(
            "&Save",
            IWorkbenchCommandConstants.FILE_SAVE,
            shared(ISharedImages.IMG_ETOOL_SAVE_EDIT),
            files::save);
    importFiles =
        command("&Import...", COMMANDS + "import", Icons.named("import"), files::importFiles);
    export =
        command(
            "&Export...", COMMANDS + "export", Icons.named("export"), session.exports()::export);
    undo =
        command(
            "&Undo",
            IWorkbenchCommandConstants.EDIT_UNDO,
            shared(ISharedImages.IMG_TOOL_UNDO),
            () -> session.project().undo());
    redo =
        command(
            "&Redo",
            IWorkbenchCommandConstants.EDIT_REDO,
            shared(ISharedImages.IMG_TOOL_REDO),
            () -> session.project().redo());
    run =
        command(
            "&Run the Form",
            COMMANDS + "run",
            Icons.named("Run"),
            () -> OperationView.reveal().run());
    cancel = command("&Cancel", COMMANDS + "cancel", null, session.runs()::cancel);
    rerun =
        command(
            "Rerun with &Dependants",
            COMMANDS + "rerun",
            null,
            () -> session.runs().rerun(selectedRuns()));
    rerunOutOfDate =
        command(
            "Rerun All That Is &Out of Date",
            COMMANDS + "update",
            null,
            session.runs()::rerunOutOfDate);
    copyCommand =
        command(
            "Copy as &Command",
            COMMANDS + "copyCommand",
            null,
            () -> History.copyCommand(selectedRuns().get(0)));
    for (Change change : new Change[] {Change.SELECTION, Change.RUN}) {
      session.listen(change, window.getShell(), this::update);
    }
    update();
  }

  private void update() {
    Project project = session.project();
    undo.setEnabled(project.undoLabel().isPresent());
    undo.setText(("&Undo " + project.undoLabel().orElse("")).strip());
    redo.setEnabled(project.redoLabel().isPresent());
    redo.setText(("&Redo " + project.redoLabel().orElse("")).strip());
    export.setEnabled(session.exports().canExport());
    cancel.setEnabled(session.runs().progress().isPresent());
    run.setEnabled(!cancel.isEnabled());
    rerun.setEnabled(run.isEnabled() && !selectedRuns().isEmpty());
    rerunOutOfDate.setEnabled(run.isEnabled());
    copyCommand.setEnabled(selectedRuns().size() == 1);
  }

  private List<Run> selectedRuns() {
    return Items.ofType(session.selection(), Run.class);
  }

  private Action command(String text, String id, ImageDescriptor icon, Runnable work) {
    var action = new SimpleAction(text, work);
    action.setId(id);
    action.setActionDefinitionId(id);
    action.setImageDescriptor(icon);
    register(action);
    return action;
  }

  private static ImageDescriptor shared(String name) {
    return PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(name);
  }

  private IAction standard(ActionFactory factory) {
    IAction action = factory.create(window);
    register(action);
    return action;
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    MenuManager file = menu(bar, "&File", IWorkbenchActionConstants.M_FILE);
    file.add(
        command("&New", IWorkbenchCommandConstants.FILE_NEW, null, session.files()::createNew));
    file.add(open);
    addRecentProjects(menu(file, "Open &Recent", "recent"));
    file.add(new SimpleAction("Open &Previous Version", session.files()::openPrevious));
    file.add(save);
    file.add(
        command(
            "Save &As...", IWorkbenchCommandConstants.FILE_SAVE_AS, null, session.files()::saveAs));
    file.add(new Separator());
    file.add(importFiles);
    file.add(new SimpleAction("Import &Folder...", session.files()::importFolder));

    file.add(new SimpleAction("&Check Recordings...", new RecordChecks(session)::checkAll));
    file.add(export);
    ReportDialog.openers(window).forEach(file::add);
    file.add(additions());
    file.add(standard(ActionFactory.QUIT));

    MenuManager edit = menu(bar, "&Edit", IWorkbenchActionConstants.M_EDIT);
    edit.add(undo);
    edit.add(redo);
    edit.add(new Separator());
    edit.add(standard(ActionFactory.RENAME));
    edit.add(standard(ActionFactory.DELETE));
    edit.add(copyCommand);
    edit.add(additions());

    MenuManager operations = menu(bar, "&Run", "run");
    Homes.operationsByPerspective()
        .forEach(
            (name, group) -> {
              MenuManager part = menu(operations, name, null);
              group.forEach(operation -> part.add(Homes.opener(operation)));
            });
    operations.add(additions());
    operations.add(run);
    operations.add(rerun);
    operations.add(rerunOutOfDate);
    operations.add(cancel);

    MenuManager windows = menu(bar, "&Window", IWorkbenchActionConstants.M_WINDOW);
    menu(windows, "Show &View", "views")
        .add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
    menu(windows, "Open &Perspective", "perspectives")
        .add(ContributionItemFactory.PERSPECTIVES_SHORTLIST.create(window));
    windows.add(standard(ActionFactory.RESET_PERSPECTIVE));
    if (Theme.canBeChosen()) {
      addThemes(menu(windows, "&Theme", "theme"));
    }
    windows.add(additions());
    windows.add(PluginDialog.opener(window));
    bar.add(additions());

    MenuManager help = menu(bar, "&Help", IWorkbenchActionConstants.M_HELP);
    help.add(new SimpleAction("&Welcome", () -> Homes.switchTo(WelcomePerspective.ID)));
    MenuManager samples = menu(help, "&Samples", "samples");
    Sample.all().forEach(sample -> samples.add(new SimpleAction(sample.label(), sample::open)));
    help.add(additions());
    help.add(standard(ActionFactory.ABOUT));
  }

  private void addRecentProjects(MenuManager menu) {
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          for (Path project : UserPreferences.recentProjects()) {
            // A final @ keeps an earlier one from being taken for the start of a shortcut.
            shown.add(
                new SimpleAction(
                    LegacyActionTools.escapeMnemonics(project.toString()) + "@",
                    () -> session.files().open(project)));
          }
          if (shown.isEmpty()) {
            var none = new SimpleAction("None yet", () -> {});
            none.setEnabled(false);
            shown.add(none);
          }
        });
  }

  private void addThemes(MenuManager menu) {
    for (Theme theme : Theme.values()) {
      var action =
          new Action(theme.label(), IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
              if (isChecked()) {
                theme.choose();
                session
                    .prompts()
                    .showWarnings(
                        "Theme", List.of("The theme changes when Undertone is next started."));
              }
            }
          };
      action.setChecked(theme == Theme.chosen());
      menu.add(action);
    }
  }

  private static MenuManager menu(IMenuManager parent, String text, String id) {
    var menu = new MenuManager(text, id);
    parent.add(menu);
    return menu;
  }

  private static IContributionItem additions() {
    return new Separator(IWorkbenchActionConstants.MB_ADDITIONS);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    var tools = new ToolBarManager();
    for (Action action : new Action[] {open, save, importFiles, export, undo, redo, run}) {
      tools.add(action);
    }
    bar.add(tools);
  }
}
