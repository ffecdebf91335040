package org.undertone.ui.internal.views;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.undertone.ui.internal.Session;

/** Imports the files and folders that are dropped on a control. */
public final class FileDrop extends DropTargetAdapter {
  private FileDrop() {}

  public static void acceptOn(Control area) {
    var target = new DropTarget(area, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(new FileDrop());
  }

  @Override
  public void dragEnter(DropTargetEvent event) {
    event.detail = DND.DROP_COPY;
  }

  @Override
  public void drop(DropTargetEvent event) {
    if (event.data instanceof String[] names) {
      // The program that is dropping waits until this returns.
      event.display.asyncExec(
          () -> Session.get().files().importFiles(Arrays.stream(names).map(Path::of).toList()));
    }
  }
}
