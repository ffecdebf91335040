package org.undertone.interferometry.ui.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.undertone.ui.internal.SimpleAction;
import org.undertone.ui.internal.views.FigureView;

/**
 * A view that shows one of many pairs, frequencies or sizes, and has buttons for the one before and
 * the next.
 */
abstract class SteppedView extends FigureView {
  /** Moves by -1 or 1. */
  abstract void step(int direction);

  /** Also steps on the left and right arrow keys. */
  final void addSteps(String before, String next, String what) {
    for (int direction : new int[] {-1, 1}) {
      String text = direction < 0 ? before : next;

      var action = new SimpleAction(text, () -> step(direction));
      action.setToolTipText(text + " " + what + (direction < 0 ? " (Left)" : " (Right)"));
      addTool(action, direction < 0 ? "previous" : "next");
    }
    canvas()
        .control()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                step(event.keyCode == SWT.ARROW_LEFT ? -1 : 1);
              }
            });
  }

  static int within(int index, int count) {
    return Math.max(0, Math.min(count - 1, index));
  }

  /** The index of the value that is nearest in ratio. */
  static int nearest(double[] values, double value) {
    return IntStream.range(0, values.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(Math.log(values[i] / value))))
        .orElseThrow();
  }
}
