package org.undertone.ui.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.undertone.core.project.RecordLinks;
import org.undertone.model.survey.RecordFile;

/** Tells the user of recordings whose files have gone or changed, and mends the links. */
final class RecordChecks {
  private static final String TITLE = "Check Recordings";
  private static final int MOST_NAMED = 5;

  private final Session session;

  RecordChecks(Session session) {
    this.session = session;
  }

  /** Reads every file. */
  void checkAll() {
    if (!check(Instant.MIN)) {
      session
          .prompts()
          .choose(
              TITLE, "Every recording's files are in their place and unchanged.", List.of("OK"));
    }
  }

  /** Reads only the files that were written after the project was, so that opening stays quick. */
  void checkOnOpening() {
    check(
        Instant.ofEpochMilli(
            session.project().file().map(file -> file.toFile().lastModified()).orElse(0L)));
  }

  /** Tells whether anything was amiss. */
  private boolean check(Instant trustedUntil) {
    RecordLinks links = look(trustedUntil);
    boolean amiss = !links.missing().isEmpty() || !links.changed().isEmpty();
    for (String before = ""; !links.missing().isEmpty(); links = look(trustedUntil)) {
      String question =
          before
              + "These files of recordings are not where they were:\n\n"
              + named(links.missing())
              + "\n\nResults are kept either way.";
      Optional<Path> folder =
          session.prompts().choose(TITLE, question, List.of("&Find in a Folder...", "&Not Now"))
                  == 0
              ? session.prompts().folder("Folder with the Recordings")
              : Optional.empty();
      if (folder.isEmpty()) {
        break;
      }
      before =
          relink(links, folder.get())
              + " of "
              + links.missing().size()
              + " found in "
              + folder.get()
              + ". ";
    }
    List<RecordFile> changed = links.changed();
    if (!changed.isEmpty()
        && session
                .prompts()
                .choose(
                    TITLE,
                    "These files of recordings have changed since they were imported:\n\n"
                        + named(changed)
                        + "\n\nImport them again? Runs that used them will be marked out of date.",
                    List.of("&Import Again", "&Not Now"))
            == 0) {
      session
          .files()
          .importFiles(
              changed.stream().map(record -> Path.of(record.getPath())).distinct().toList());
    }
    return amiss;
  }

  private RecordLinks look(Instant trustedUntil) {
    return Background.get(
        "Checking recordings", () -> new RecordLinks(session.project().survey(), trustedUntil));
  }

  private int relink(RecordLinks links, Path folder) {
    Map<RecordFile, Path> found = new HashMap<>();
    session.attempt(
        TITLE,
        () -> Background.run("Looking for recordings", () -> found.putAll(links.findIn(folder))));
    session.edit("Relink", () -> found.forEach((record, path) -> record.setPath(path.toString())));
    return found.size();
  }

  private static String named(List<RecordFile> records) {
    List<String> paths = records.stream().map(RecordFile::getPath).distinct().toList();
    return paths.stream().limit(MOST_NAMED).collect(Collectors.joining("\n"))
        + (paths.size() > MOST_NAMED ? "\nand " + (paths.size() - MOST_NAMED) + " more" : "");
  }
}
