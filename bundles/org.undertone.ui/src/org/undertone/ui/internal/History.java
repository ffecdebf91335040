package org.undertone.ui.internal;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.undertone.core.InputException;
import org.undertone.core.operation.CommandText;
import org.undertone.core.project.Project;
import org.undertone.model.survey.Run;

/** Takes a run from the window to the command line. */
public final class History {
  private static final String TITLE = "Copy as Command";

  private History() {}

  /** A command that needs the project's own items reads them from its file, so that is saved. */
  public static void copyCommand(Run run) {
    Session session = Session.get();
    Project project = session.project();
    try {
      CommandText command =
          Background.get("Checking the inputs' files", () -> new CommandText(run));
      if (command.needsProject()
          && (project.file().isEmpty() || project.hasUnsavedChanges())
          && !(session
                  .prompts()
                  .confirm(
                      TITLE,
                      "Some inputs of this run are only in the project, so the command reads them from its file. Save it now?")
              && session.files().save())) {
        return;
      }
      var clipboard = new Clipboard(Display.getCurrent());
      clipboard.setContents(
          new Object[] {command.text(project.file())}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
      session.runs().say("The command is on the clipboard.");
    } catch (InputException e) {
      session.prompts().showError(TITLE, e.getMessage());
    }
  }
}
