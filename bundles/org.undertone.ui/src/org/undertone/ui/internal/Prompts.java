package org.undertone.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The questions that the workbench asks and the messages that it shows. */
public interface Prompts {
  /** A kind of file in a dialog's list; the ending has no dot. */
  record FileKind(String label, String ending) {
    boolean matches(Path file) {
      return file.toString().toLowerCase(Locale.ROOT).endsWith("." + ending);
    }

    /** The place of the first kind with a file's ending, or else 0. */
    static int indexOf(Path file, List<FileKind> kinds) {
      return IntStream.range(0, kinds.size())
          .filter(i -> kinds.get(i).matches(file))
          .findFirst()
          .orElse(0);
    }
  }

  /** What to do about unsaved changes. */
  enum Unsaved {
    SAVE,
    DISCARD,
    CANCEL
  }

  /** Empty if the user cancels. */
  List<Path> filesToImport();

  Optional<Path> fileToOpen(FileKind kind);

  /** A file with the ending of one of the kinds, which the user is willing to replace. */
  Optional<Path> fileToSave(String title, String suggestedName, List<FileKind> kinds);

  Optional<Path> folder(String title);

  Optional<String> newName(String oldName);

  Unsaved askAboutUnsaved(String projectName);

  boolean confirm(String title, String question);

  /** The place of the answer that the user chose, or -1 for none. The first is the default. */
  int choose(String title, String question, List<String> answers);

  /**
   * Shows what files hold, and returns them as the user wants them read; none to import nothing.
   */
  List<Reading> review(List<Reading> readings);

  void showError(String title, String message);

  void showWarnings(String title, List<String> warnings);
}
