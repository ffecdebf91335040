package org.undertone.ui.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.io.RunFolder;
import org.undertone.core.io.SafeFiles;
import org.undertone.core.io.SurveyWriter;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Prompts.FileKind;

/** Writes items, runs and figures to files of the user's choosing. */
public final class Exports {
  private final Session session;

  Exports(Session session) {
    this.session = session;
  }

  public boolean canExport() {
    return session.selection().size() == 1 && !writers(session.selection().get(0)).isEmpty();
  }

  /** Writes the selected run to a folder, or the selected item to a file. */
  public void export() {
    Item item = session.selection().get(0);
    if (item instanceof Run run) {
      session
          .prompts()
          .folder("Export Tables and Figures")
          .ifPresent(
              folder ->
                  session.attempt(
                      "Export",
                      () ->
                          Background.run(
                              "Exporting", () -> RunFolder.write(EcoreUtil.copy(run), folder))));
      return;
    }
    Map<FileKind, SurveyWriter> writers = writers(item);
    List<FileKind> kinds = List.copyOf(writers.keySet());
    save(
        "Export",
        item.getName(),
        kinds,
        kind -> out -> writers.get(kinds.get(kind)).write(item, out));
  }

  public void export(Figure figure) {
    Figure.Format[] formats = Figure.Format.values();
    List<FileKind> kinds =
        Arrays.stream(formats)
            .map(format -> new FileKind(format.name(), format.name().toLowerCase(Locale.ROOT)))
            .toList();
    save("Export Figure", figure.title(), kinds, kind -> out -> figure.write(formats[kind], out));
  }

  /** Asks for a file, and gives it the content for its place among the kinds. */
  private void save(
      String title, String name, List<FileKind> kinds, IntFunction<SafeFiles.Content> content) {
    session
        .prompts()
        .fileToSave(title, RunFolder.fileName(name), kinds)
        .ifPresent(
            file ->
                session.attempt(
                    "Export",
                    () -> SafeFiles.write(file, content.apply(FileKind.indexOf(file, kinds)))));
  }

  /** Of writers that the user could not tell apart, the first. */
  private static Map<FileKind, SurveyWriter> writers(Item item) {
    Map<FileKind, SurveyWriter> writers = new LinkedHashMap<>();
    for (Extension<SurveyWriter> writer : ExtensionPoint.WRITERS.all()) {
      if (writer.get().canWrite(item)) {
        writers.putIfAbsent(
            new FileKind(writer.label(), writer.attribute("fileExtension")), writer.get());
      }
    }
    return writers;
  }
}
