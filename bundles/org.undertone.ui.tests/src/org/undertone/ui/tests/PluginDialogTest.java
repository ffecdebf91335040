package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.undertone.core.internal.plugins.AddedPlugins;

/** Window > Plug-ins, on a folder of the test's own. */
class PluginDialogTest extends WindowCase {
  private static <T> Stream<T> within(Control control, Class<T> type) {
    Stream<T> own = Stream.of(control).filter(type::isInstance).map(type::cast);
    return control instanceof Composite parent
        ? Stream.concat(own, Stream.of(parent.getChildren()).flatMap(child -> within(child, type)))
        : own;
  }

  /** Presses a button of the dialog, and returns the rows of its table. */
  private static List<String> press(Shell dialog, String text) {
    within(dialog, Button.class)
        .filter(button -> button.getText().equals(text))
        .forEach(button -> button.notifyListeners(SWT.Selection, new Event()));
    return within(dialog, Table.class)
        .flatMap(table -> Stream.of(table.getItems()))
        .map(row -> row.getText(0) + ": " + row.getText(2))
        .toList();
  }

  @Test
  void installsRefusesAndRemoves() throws IOException {
    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Bundle-SymbolicName", "org.example.empty");
    Path good = folder.resolve("good.jar");
    new JarOutputStream(Files.newOutputStream(good), manifest).close();
    Path bad = Files.writeString(folder.resolve("bad.jar"), "not a jar");
    List<List<String>> rows = new ArrayList<>();
    Workbench.shell()
        .getDisplay()
        .asyncExec(
            () -> {
              Shell dialog =
                  Stream.of(Workbench.shell().getShells())
                      .filter(shell -> shell.getText().equals("Plug-ins"))
                      .findFirst()
                      .orElseThrow();
              try {
                for (Path file : List.of(good, bad)) {
                  user.files = List.of(file);
                  rows.add(press(dialog, "&Install..."));
                }
                rows.add(press(dialog, "&Remove"));
              } finally {
                dialog.close();
              }
            });
    System.setProperty(AddedPlugins.FOLDER, folder.resolve("installed").toString());
    try {
      Workbench.pick("Window", "Plug-ins...");
    } finally {
      System.clearProperty(AddedPlugins.FOLDER);
    }
    List<String> installed = List.of("org.example.empty: Works after a restart");
    assertEquals(List.of(installed, installed, List.of()), rows);
    assertFalse(Files.exists(folder.resolve("installed/org.example.empty.jar")));
    assertTrue(user.messages.remove(0).contains("bad.jar: the file is corrupt"));
  }
}
