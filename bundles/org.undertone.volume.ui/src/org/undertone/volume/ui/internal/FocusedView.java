package org.undertone.volume.ui.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.undertone.ui.internal.views.FigureView;

/** Figures beneath a row of controls, drawn anew when the {@link Focus} changes. */
abstract class FocusedView extends FigureView {
  abstract void addControls(ControlBar bar);

  @Override
  public void createPartControl(Composite parent) {
    var bar = new ControlBar(parent);
    addControls(bar);
    super.createPartControl(bar.below());
    Focus.listen(parent, this::refresh);
  }

  /** Brings another view of the perspective to the front, if it is open, and keeps the keyboard. */
  final void reveal(String id) {
    IWorkbenchPage page = getSite().getPage();
    Optional.ofNullable(page.findViewReference(id))
        .map(view -> view.getPart(true))
        .ifPresent(page::bringToTop);
  }
}
