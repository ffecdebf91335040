package org.undertone.inversion.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.earth.BoundsColumn;
import org.undertone.inversion.internal.edit.BoundsEdits;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.ParameterSpace;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.views.FigureCanvas;
import org.undertone.ui.internal.views.Widgets;

/**
 * A parameter space as a table to edit, beside its limits on the profile of the selected models.
 */
public final class BoundsView extends ViewPart {
  /** For the pairs of {@link BoundsColumn#ALL}. */
  private static final List<String> HEADINGS =
      List.of("h", "Vs", "Vp", "\u03BD", "\u03C1", "Qp", "Qs");

  private static final int COLUMN_WIDTH = 66;
  private static final int DIGITS = 4;

  private final Session session = Session.get();
  private TableViewer table;
  private FigureCanvas profile;
  private Button add;
  private Button remove;
  private Optional<ParameterSpace> space = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    var halves = new SashForm(parent, SWT.HORIZONTAL);
    var left = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).extendedMargins(0, 0, 0, 4).applyTo(left);
    table = new TableViewer(left, SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    table.setContentProvider(ArrayContentProvider.getInstance());
    table.getTable().setHeaderVisible(true);
    table.getTable().setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).span(4, 1).applyTo(table.getTable());
    for (int column = 0; column < BoundsColumn.ALL.size(); column++) {
      addColumn(column);
    }
    button(
        left,
        "New",
        () -> {
          ParameterSpace fresh = BoundsEdits.usual();
          session.project().add("New Bounds", List.of(fresh));
          session.select(List.of(fresh));
        });
    add = button(left, "Add Layer", () -> changeLayers("Add Layer", BoundsEdits::duplicate));
    remove =
        button(
            left,
            "Remove Layer",
            () ->
                changeLayers(
                    "Remove Layer",
                    (edited, layer) -> edited.getLayers().remove(layer.intValue())));
    var units = new Label(left, SWT.NONE);
    units.setText("In m, m/s and kg/m\u00B3. Equal limits fix a value.");
    units.setForeground(Widgets.QUIET);
    profile = new FigureCanvas(halves, Widgets.description(this));
    halves.setWeights(2, 1);
    session.listen(Session.Change.SELECTION, parent, this::refresh);
    refresh();
  }

  private static Button button(Composite parent, String text, Runnable work) {
    return WidgetFactory.button(SWT.PUSH).text(text).onSelect(event -> work.run()).create(parent);
  }

  private void addColumn(int index) {
    var column = new TableViewerColumn(table, SWT.RIGHT);
    column.getColumn().setText(HEADINGS.get(index / 2) + (index % 2 == 0 ? " min" : " max"));
    column.getColumn().setToolTipText(BoundsColumn.ALL.get(index).name());
    column.getColumn().setWidth(COLUMN_WIDTH);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(layer -> text((Integer) layer, index)));
    column.setEditingSupport(new Cells(index));
  }

  private String text(int layer, int column) {
    return space
        .filter(
            shown -> layer < shown.getLayers().size() && BoundsEdits.applies(shown, layer, column))
        .map(
            shown ->
                (Double)
                    shown.getLayers().get(layer).eGet(BoundsColumn.ALL.get(column).attribute()))
        .map(value -> Numbers.rounded(value, DIGITS))
        .orElse("");
  }

  /** At the selected layer, or else the last. */
  private void changeLayers(String label, BiConsumer<ParameterSpace, Integer> change) {
    int selected = table.getTable().getSelectionIndex();
    space.ifPresent(
        shown ->
            Selected.edit(
                label,
                shown,
                edited ->
                    change.accept(
                        edited, selected < 0 ? edited.getLayers().size() - 1 : selected)));
  }

  private void refresh() {
    space = Selected.first(ParameterSpace.class);
    int layers = space.map(shown -> shown.getLayers().size()).orElse(0);
    table.setInput(IntStream.range(0, layers).boxed().toList());
    add.setEnabled(layers > 0);
    remove.setEnabled(layers > 1);
    profile.show(
        space
            .map(
                shown ->
                    Selected.figures(
                        Stream.<Item>concat(
                                Stream.of(shown), Selected.all(LayeredModel.class).stream())
                            .toList(),
                        "profile"))
            .orElse(List.of()));
  }

  /** Its elements are the numbers of the layers. */
  public TableViewer table() {
    return table;
  }

  public FigureCanvas profile() {
    return profile;
  }

  @Override
  public void setFocus() {
    table.getTable().setFocus();
  }

  /** Edits the cells of one column. */
  private final class Cells extends EditingSupport {
    private final int column;
    private final CellEditor editor = new TextCellEditor(table.getTable());

    Cells(int column) {
      super(table);
      this.column = column;
    }

    @Override
    protected CellEditor getCellEditor(Object layer) {
      return editor;
    }

    @Override
    protected boolean canEdit(Object layer) {
      return BoundsEdits.applies(space.orElseThrow(), (Integer) layer, column);
    }

    @Override
    protected Object getValue(Object layer) {
      return text((Integer) layer, column);
    }

    @Override
    protected void setValue(Object layer, Object typed) {
      if (space.isPresent() && !typed.equals(getValue(layer))) {
        try {
          Selected.edit(
              "Change Bounds",
              space.orElseThrow(),
              edited ->
                  BoundsEdits.set(
                      edited.getLayers().get((Integer) layer), column, typed.toString()));
        } catch (InputException e) {
          session.prompts().showError(getPartName(), e.getMessage());
        }
      }
    }
  }
}
