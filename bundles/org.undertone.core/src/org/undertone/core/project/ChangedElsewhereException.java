package org.undertone.core.project;

import java.nio.file.Path;
import org.undertone.core.InputException;

/** A save that would have overwritten what another window or program has saved meanwhile. */
public final class ChangedElsewhereException extends InputException {
  private static final long serialVersionUID = 1L;

  ChangedElsewhereException(Path file) {
    super(
        file
            + ": another window or program has saved it since it was opened here. Save your work under another name.");
  }
}
