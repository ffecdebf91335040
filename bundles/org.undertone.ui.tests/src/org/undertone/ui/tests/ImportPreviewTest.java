package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.ui.tests.Workbench.await;
import static org.undertone.ui.tests.Workbench.button;
import static org.undertone.ui.tests.Workbench.field;
import static org.undertone.ui.tests.Workbench.find;
import static org.undertone.ui.tests.Workbench.pick;
import static org.undertone.ui.tests.Workbench.press;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.undertone.core.Items;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.ui.internal.views.ImportPreview;

/** Correcting columns and units in the real dialog. */
class ImportPreviewTest extends WindowCase {
  private List<DispersionCurve> importWith(Runnable corrections, String... texts)
      throws IOException {
    user.files = new ArrayList<>();
    for (String text : texts) {
      user.files.add(
          Files.writeString(folder.resolve("curve " + user.files.size() + ".csv"), text));
    }
    user.reviewer =
        readings -> {
          var dialog = new ImportPreview(Workbench.shell(), readings);
          dialog.setBlockOnOpen(false);
          dialog.open();
          try {
            corrections.run();
            press("Import");
          } finally {
            dialog.close();
          }
          return dialog.readings();
        };
    pick("File", "Import...");
    user.messages.clear();
    return Items.ofType(session.selection(), DispersionCurve.class);
  }

  private static void awaitCell(String text) {
    await(
        "a cell with " + text,
        () ->
            button("Import").isEnabled()
                && find(
                        Table.class,
                        table ->
                            Stream.of(table.getItems())
                                .anyMatch(row -> row.getText(3).equals(text)))
                    .isPresent());
  }

  @Test
  void oneAnswerSettlesTheUnitOfSeveralFiles() throws IOException {
    List<DispersionCurve> curves =
        importWith(
            () -> {
              assertFalse(button("Import").isEnabled());
              assertTrue(
                  find(Text.class, text -> text.getText().startsWith("curve 0.csv")).isPresent());
              field(Combo.class, "Units").setText("km/s");
              awaitCell("500");
              press("Read All Tables Like This");
              awaitCell("500");
            },
            "frequency,velocity\n2,0.5\n10,0.2\n",
            "frequency,velocity\n2,0.7\n10,0.3\n");
    assertEquals(
        List.of(500.0, 700.0), curves.stream().map(curve -> curve.getValues().get(0)).toList());
  }

  @Test
  void aColumnThatWasReadWithoutObjectionCanBeCorrected() throws IOException {
    DispersionCurve curve =
        importWith(
                () -> {
                  awaitCell("1000");
                  field(Combo.class, "Column 2").setText("group_ft_s");
                  awaitCell("304.8");
                },
                "frequency_hz,phase_m_s\n2,1000\n10,800\n")
            .get(0);
    assertEquals(VelocityKind.GROUP, curve.getVelocity());
    assertEquals(2, curve.getFrequenciesHz().get(0));
  }
}
