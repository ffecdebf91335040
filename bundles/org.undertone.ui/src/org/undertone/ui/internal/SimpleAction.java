package org.undertone.ui.internal;

import org.eclipse.jface.action.Action;

/** A menu entry or button that runs something. */
public final class SimpleAction extends Action {
  private final Runnable work;

  public SimpleAction(String text, Runnable work) {
    super(text);
    this.work = work;
  }

  @Override
  public void run() {
    work.run();
  }
}
