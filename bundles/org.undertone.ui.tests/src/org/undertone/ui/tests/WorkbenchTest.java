package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.ui.internal.InversionPerspective.CURVES;
import static org.undertone.ui.internal.InversionPerspective.HISTORY;
import static org.undertone.ui.internal.InversionPerspective.PROFILE;
import static org.undertone.ui.internal.InversionPerspective.SURVEY;
import static org.undertone.ui.internal.InversionPerspective.TABLE;
import static org.undertone.ui.tests.Workbench.await;
import static org.undertone.ui.tests.Workbench.button;
import static org.undertone.ui.tests.Workbench.field;
import static org.undertone.ui.tests.Workbench.figures;
import static org.undertone.ui.tests.Workbench.pick;
import static org.undertone.ui.tests.Workbench.press;
import static org.undertone.ui.tests.Workbench.shows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.operation.Invocation;
import org.undertone.figures.Series;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Survey;
import org.undertone.ui.internal.InversionPerspective;
import org.undertone.ui.internal.Session;

/** An analyst's day in the real window. No step may log an error. */
class WorkbenchTest {
  /** 12 m of 200 m/s on 650 m/s, for which Vs30 is 342 m/s. */
  private static final String MODEL = "2\n12 450 200 1800\n0 1400 650 2100\n";

  private final Session session = Session.get();
  private final ScriptedUser user = new ScriptedUser();
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);
  @TempDir Path folder;

  @BeforeEach
  void startAfresh() {
    Platform.addLogListener(log);
    session.setPrompts(user);
    Workbench.view(HISTORY);
  }

  @AfterEach
  void checkTheLog() {
    user.aboutUnsaved = ScriptedUser.Unsaved.DISCARD;
    pick("File", "New");
    await(
        "the jobs to end",
        () ->
            Arrays.stream(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().equals("Invert")));
    Workbench.returnToInversion();
    Platform.removeLogListener(log);
    assertEquals(
        List.of(), logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
  }

  private void importText(String name, String text) throws IOException {
    user.files = List.of(Files.writeString(folder.resolve(name), text));
    pick("File", "Import");
  }

  private void openForm(String label) {
    pick("Run", label + "...");
    press("Defaults");
  }

  private Run runToTheEnd() {
    press("Run");
    await("the run's end", () -> button("Run").isEnabled());
    assertEquals(List.of(), user.messages);
    return (Run) session.selection().get(0);
  }

  private static List<String> tree() {
    return Arrays.stream(Workbench.find(Tree.class, tree -> true).orElseThrow().getItems())
        .map(TreeItem::getText)
        .toList();
  }

  private static void select(Item item) {
    Workbench.view(SURVEY)
        .getSite()
        .getSelectionProvider()
        .setSelection(new StructuredSelection(item));
  }

  /** Computes the model's two curves in the window, exports them, and imports them as data. */
  private void importCurves() throws IOException {
    importText("model.txt", MODEL);
    Item model = session.selection().get(0);
    List<Path> files = List.of(folder.resolve("waves.csv"), folder.resolve("ratio.csv"));
    for (int i = 0; i < 2; i++) {
      select(model);
      openForm(List.of("Dispersion curves", "H/V of a model").get(i));
      field(Text.class, "frequencies").setText("2:30:20");
      select(runToTheEnd().getResults().get(0));
      user.files = List.of(files.get(i));
      pick("File", "Export");
    }
    pick("File", "New");
    user.files = files;
    pick("File", "Import");
  }

  @Test
  void importInvertUndoSaveAndReopen() throws IOException {
    assertEquals(
        InversionPerspective.ID, Workbench.window().getActivePage().getPerspective().getId());
    importCurves();
    assertEquals(List.of("waves  Rayleigh 0 phase", "ratio"), tree());
    await("both curves", () -> figures(CURVES).size() == 2 && figures(PROFILE).isEmpty());

    openForm("Invert");
    Run run = runToTheEnd();
    assertEquals(
        342, LayeredModels.toStack((LayeredModel) run.getResults().get(0)).averageVs(30), 10);
    assertTrue(shows("Vs30"));
    await(
        "the fit over the data",
        () -> !figures(CURVES).isEmpty() && figures(CURVES).get(0).series().size() == 2);
    Series data = figures(CURVES).get(0).series().get(0);
    assertEquals(data.y(5), figures(CURVES).get(0).series().get(1).y(5), 0.03 * data.y(5));
    Workbench.view(TABLE);
    assertEquals(
        "vs_m_s", Workbench.find(Table.class, table -> true).orElseThrow().getColumn(2).getText());

    pick("Edit", "Undo Invert");
    assertEquals(2, tree().size());
    await("the profile to go", () -> figures(PROFILE).isEmpty());
    pick("Edit", "Redo Invert");
    assertEquals("Invert 1", tree().get(2));

    assertTrue(Workbench.shell().getText().startsWith("*"));
    user.files = List.of(folder.resolve("site.undertone"));
    pick("File", "Save");
    assertEquals("site.undertone - Undertone", Workbench.shell().getText());
    Survey saved = session.project().survey();
    pick("File", "New");
    assertEquals(List.of(), tree());
    pick("File", "Open");
    assertTrue(EcoreUtil.equals(saved, session.project().survey()));
    await("the reopened profile", () -> !figures(PROFILE).isEmpty());

    user.files = List.of(folder.resolve("results"));
    pick("File", "Export");
    assertTrue(Files.size(folder.resolve("results/profile.pdf")) > 1000);
  }

  @Test
  void plotsFollowARunUntilItIsCancelled() throws IOException {
    importCurves();
    openForm("Invert");
    field(Text.class, "effort").setText("1000");
    press("Run");
    await("a live profile", () -> !figures(PROFILE).isEmpty() && !figures(HISTORY).isEmpty());
    int points = figures(HISTORY).get(0).series().get(0).size();
    await(
        "the history to grow",
        () -> figures(HISTORY).get(0).series().get(0).size() > points && shows("chi2"));
    assertFalse(button("Run").isEnabled());
    press("Cancel");
    await("the plots to clear", () -> figures(PROFILE).isEmpty());
    assertTrue(shows("Cancelled"));
    assertEquals(2, tree().size());
  }

  @Test
  void changingAnInputMarksItsRunUntilThatIsUndone() throws IOException {
    importText(
        "curve.csv", "frequency_hz,phase_m_s,sigma_m_s\n3,560,20\n6,450,20\n12,215,9\n24,190,9\n");
    Item curve = session.selection().get(0);
    openForm("Invert");
    field(Text.class, "effort").setText("0.1");
    runToTheEnd();
    select(curve);
    user.name = "North & south";
    pick("Edit", "Rename");
    assertEquals(List.of("North & south  Rayleigh 0 phase", "Invert 1"), tree());

    field(Combo.class, "wave").setText("love");
    field(Combo.class, "wave").notifyListeners(SWT.Selection, new Event());
    await("the mark", () -> tree().get(1).contains("out of date"));
    pick("Edit", "Undo Change Wave");
    assertEquals("Invert 1", tree().get(1));
    pick("Edit", "Delete");
    assertEquals(List.of("Invert 1  (out of date)"), tree());
  }

  @Test
  void aBadSettingIsMarkedBesideItsField() throws IOException {
    importText("model.txt", MODEL);
    openForm("Dispersion curves");
    field(Text.class, "modes").setText("many");
    assertTrue(shows("Give a whole number from 1 to 1000"));
    assertFalse(button("Run").isEnabled());
    field(Text.class, "modes").setText("2");
    assertEquals(4, runToTheEnd().getResults().size());
  }

  @Test
  void aBadFileIsNamedAndTheOthersAreImported() throws IOException {
    user.files =
        List.of(
            Files.writeString(folder.resolve("bad.txt"), MODEL.replace("450", "150")),
            Files.writeString(folder.resolve("good.txt"), MODEL));
    pick("File", "Import");
    assertEquals(List.of("good"), tree());
    assertTrue(
        user.messages.get(0).contains("bad.txt, line 2: Vp must be"), user.messages.toString());
  }

  @Test
  void unsavedWorkIsKeptUnlessTheUserLetsItGo() throws IOException {
    importText("model.txt", MODEL);
    user.aboutUnsaved = ScriptedUser.Unsaved.CANCEL;
    pick("File", "New");
    user.aboutUnsaved = ScriptedUser.Unsaved.SAVE;
    user.files = List.of(folder.resolve("no such folder/site.undertone"));
    pick("File", "New");
    assertEquals(List.of("model"), tree());
    assertTrue(user.messages.get(0).contains("cannot be written"));
  }

  @Test
  void everyOperationHasAFormWithEverySetting() {
    for (var operation : ExtensionPoint.OPERATIONS.all()) {
      openForm(operation.label());
      Invocation.settingsOf(operation.get())
          .forEach(
              setting ->
                  assertTrue(
                      field(Control.class, setting.name())
                          .getToolTipText()
                          .startsWith(setting.help())));
    }
  }
}
