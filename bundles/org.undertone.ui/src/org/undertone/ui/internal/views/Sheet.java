package org.undertone.ui.internal.views;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A narrow page of headings, notes, links and named values. */
final class Sheet {
  private static final int LONGEST_VALUE = 120;

  /** Short keys stand beside their values, and long values go on a line of their own. */
  private static final int LONGEST_KEY_BESIDE = 21;

  private static final int LONGEST_VALUE_BESIDE = 14;

  private final Composite page;

  Sheet(Composite page) {
    this.page = page;
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 8).spacing(10, 3).applyTo(page);
  }

  Composite page() {
    return page;
  }

  void heading(String text) {
    Widgets.heading(page, text);
  }

  void note(String text, Color colour) {
    Widgets.paragraph(page, text).setForeground(colour);
  }

  void link(String text, String tip, Runnable work) {
    Widgets.link(page, text, tip, work);
  }

  void line(String key, String value) {
    Label name = key(key, SWT.TOP);
    Label text =
        Widgets.paragraph(
            page,
            value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value);
    if (key.length() > LONGEST_KEY_BESIDE || value.length() > LONGEST_VALUE_BESIDE) {
      GridDataFactory.swtDefaults().span(2, 1).applyTo(name);
      Widgets.STRETCH.copy().span(2, 1).indent(12, 0).applyTo(text);
    } else {
      Widgets.STRETCH.applyTo(text);
    }
  }

  /** The left half of a line. */
  Label key(String key, int verticalAlignment) {
    var label = new Label(page, SWT.NONE);
    Widgets.setText(label, key);
    label.setForeground(Widgets.QUIET);
    GridDataFactory.swtDefaults().align(SWT.LEFT, verticalAlignment).applyTo(label);
    return label;
  }
}
