package org.undertone.volume.ui.internal;

import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.undertone.ui.internal.views.Widgets;

/** A row of controls above a view's picture. Each has its name as its data. */
final class ControlBar {
  private final Composite row;
  private final Composite below;

  ControlBar(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(6, 2).numColumns(0).applyTo(row);
    Widgets.STRETCH.applyTo(row);
    below = new Composite(parent, SWT.NONE);
    below.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(below);
  }

  /** Where the picture goes. */
  Composite below() {
    return below;
  }

  private <C extends Control> C add(C control, String name) {
    ((GridLayout) row.getLayout()).numColumns++;
    control.setData(name);
    return control;
  }

  /** A line of text that takes the rest of the row. */
  Label text(String name) {
    Label label = add(new Label(row, SWT.NONE), name);
    Widgets.STRETCH.applyTo(label);
    return label;
  }

  void label(String text) {
    add(new Label(row, SWT.NONE), "").setText(text);
  }

  Combo choice(String name, Runnable chosen) {
    label(name);
    Combo combo = add(new Combo(row, SWT.READ_ONLY), name);
    Widgets.STRETCH.applyTo(combo);
    combo.addListener(SWT.Selection, event -> chosen.run());
    return combo;
  }

  Scale slider(String name, IntConsumer moved) {
    Scale slider = add(new Scale(row, SWT.HORIZONTAL), name);
    Widgets.STRETCH.applyTo(slider);
    slider.setToolTipText(name);
    slider.addListener(SWT.Selection, event -> moved.accept(slider.getSelection()));
    return slider;
  }

  /** Gives a slider the places 0 to {@code count - 1}, and moves it to one. */
  static void place(Scale slider, int count, int place) {
    slider.setEnabled(count > 1);
    slider.setMaximum(Math.max(1, count - 1));
    slider.setSelection(place);
  }

  /** It is ticked at first. */
  Button tick(String name, Runnable changed) {
    Button box = add(new Button(row, SWT.CHECK), name);
    box.setText(name);
    box.setSelection(true);
    box.addListener(SWT.Selection, event -> changed.run());
    return box;
  }
}
