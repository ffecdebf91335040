package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.ui.tests.Workbench.await;
import static org.undertone.ui.tests.Workbench.button;
import static org.undertone.ui.tests.Workbench.field;
import static org.undertone.ui.tests.Workbench.pick;
import static org.undertone.ui.tests.Workbench.press;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.undertone.core.Items;
import org.undertone.inversion.ui.internal.BoundsView;
import org.undertone.inversion.ui.internal.CompareView;
import org.undertone.inversion.ui.internal.EditorView;
import org.undertone.inversion.ui.internal.ModelsPerspective;
import org.undertone.inversion.ui.internal.ParametersView;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.ParameterSpace;
import org.undertone.ui.internal.views.FigureCanvas;

/** The editors and the views of an ensemble, in the real window. */
class ModelsTest extends WindowCase {

  @BeforeEach
  void importACurveAndAModel() throws IOException {
    user.aboutUnsaved = ScriptedUser.Unsaved.DISCARD;
    user.files =
        List.of(
            Files.writeString(
                folder.resolve("curve.csv"),
                "frequency_hz,phase_m_s,sigma_m_s\n3,560,20\n6,450,20\n12,215,9\n24,190,9\n"),
            Files.writeString(
                folder.resolve("model.txt"), "2\n12 450 200 1800\n0 1400 650 2100\n"));
    pick("File", "Import");
  }

  /** Its table would otherwise be taken for that of another test. */
  @AfterEach
  void closeThePerspective() {
    Workbench.window()
        .getActivePage()
        .closePerspective(perspective(ModelsPerspective.ID), false, false);
  }

  private static IPerspectiveDescriptor perspective(String id) {
    return PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id);
  }

  private static IViewPart open(String view) {
    Workbench.window().getActivePage().setPerspective(perspective(ModelsPerspective.ID));
    return Workbench.view(view);
  }

  @Test
  void draggingRedrawsTheCurvesAndIsOneStepOfUndo() {
    LayeredModel model = Items.ofType(session.project().allItems(), LayeredModel.class).get(0);
    session.select(List.of(model));
    var editor = (EditorView) open(ModelsPerspective.EDITOR);
    FigureCanvas profile = editor.profile();
    await(
        "the model and its curve",
        () -> !profile.drawn().isEmpty() && !editor.curves().drawn().isEmpty());
    Point target = profile.placeOf(0, 300, 6);
    Workbench.mouse(profile.control(), SWT.MouseDown, profile.placeOf(0, 200, 6), 1);
    Workbench.mouse(profile.control(), SWT.MouseMove, target, 0);
    await("a faster curve", () -> editor.curves().drawn().get(0).series().get(1).y(3) > 260);
    assertEquals(200, model.getLayers().get(0).getVsMS());
    Workbench.mouse(profile.control(), SWT.MouseUp, target, 1);
    assertEquals(300, model.getLayers().get(0).getVsMS(), 15);
    pick("Edit", "Undo Change Velocity");
    assertEquals(200, model.getLayers().get(0).getVsMS());
    press("H/V by wave type");
    await("the parts of H/V", () -> editor.curves().drawn().get(0).series().size() == 6);
    press("H/V by wave type");
  }

  @Test
  void boundsAreEditedInTheTableAndDrawn() {
    var view = (BoundsView) open(ModelsPerspective.BOUNDS);
    press("New");
    var space = (ParameterSpace) session.selection().get(0);
    for (String typed : List.of("2500", "fast")) {
      view.table().editElement(2, 2);
      Text cell =
          Workbench.find(
                  Text.class,
                  text -> text.getParent() == view.table().getTable() && text.getVisible())
              .orElseThrow();
      cell.setText(typed);
      view.table().applyEditorValue();
    }
    assertEquals(2500, space.getLayers().get(2).getMaxVsMS());
    assertTrue(user.messages.remove(0).contains("Give a number from 10 to 30000"));
    await(
        "the wider bounds",
        () -> view.profile().drawn().stream().anyMatch(figure -> figure.x().max() > 2500));
    press("Add Layer");
    assertEquals(4, view.table().getTable().getItemCount());
  }

  @Test
  void aStoppedRunIsKeptAndComparedWithOneThatHasAnEnsemble() {
    for (String effort : List.of("100", "0.1")) {
      pick("Run", "Invert...");
      press("Defaults");
      field(Text.class, "effort").setText(effort);
      press("Run");
      if (effort.equals("100")) {
        press("Stop");
      }
      await("the run's end", () -> button("Run").isEnabled());
    }
    for (String id :
        List.of(
            ModelsPerspective.ENSEMBLE,
            ModelsPerspective.COVARIANCE,
            ModelsPerspective.SITE,
            ModelsPerspective.FITS,
            ModelsPerspective.CONVERGENCE)) {
      open(id);
      await(id, () -> !Workbench.figures(id).isEmpty());
    }
    var parameters = (ParametersView) open(ModelsPerspective.PARAMETERS);
    await("misfit against Vs30", () -> !parameters.canvas().drawn().isEmpty());
    Table table = ((CompareView) open(ModelsPerspective.COMPARE)).table();
    assertEquals(
        List.of("--effort", "100", "0.1"),
        IntStream.range(0, 3).mapToObj(table.getItem(0)::getText).toList());
  }
}
