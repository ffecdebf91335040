package org.undertone.ui.internal.views;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.io.ItemProperties;
import org.undertone.core.operation.Provenance;
import org.undertone.core.operation.Summary;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Session;

/** What the selected item is, with the properties that can be changed; or how a run came out. */
public final class DetailsView extends ViewPart {
  private static final int LONGEST_VALUE = 120;

  /** Short keys stand beside their values, and long values go on a line of their own. */
  private static final int LONGEST_BESIDE = 30;

  private final Session session = Session.get();
  private ScrolledComposite scroller;
  private Composite page;

  @Override
  public void createPartControl(Composite parent) {
    scroller = Widgets.scroller(parent);
    session.listen(Session.Change.SELECTION, parent, this::refresh);
    refresh();
  }

  private void refresh() {
    page = Widgets.clear(scroller);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 8).spacing(10, 3).applyTo(page);
    List<Item> selection = session.selection();
    if (selection.size() != 1) {
      Widgets.paragraph(
              page,
              selection.isEmpty()
                  ? "Select something in the survey."
                  : selection.size() + " items are selected.")
          .setForeground(Widgets.QUIET);
    } else if (selection.get(0) instanceof Run run) {
      describe(run);
    } else {
      describe(selection.get(0));
    }
    Widgets.reflow(scroller);
  }

  private void describe(Item item) {
    Widgets.heading(page, String.valueOf(item.getName()));
    line("kind", Items.kindOf(item));
    if (item.getSource() != null) {
      line("file", item.getSource());
    }
    if (item.eContainer() instanceof Run run) {
      line("made by", run.getName());
    }
    if (item instanceof Curve curve) {
      var band = curve.getFrequenciesHz().stream().summaryStatistics();
      line("points", band.getCount() + (curve.getSigmas() == null ? "" : ", with errors"));
      line(
          "band",
          Numbers.rounded(band.getMin(), 3) + " to " + Numbers.rounded(band.getMax(), 3) + " Hz");
    } else if (item instanceof Recording recording) {
      line("start", recording.getStart());
      line(
          "duration",
          Duration.ofMillis(Math.round(1000 * recording.getDurationS()))
              .toString()
              .substring(2)
              .toLowerCase(Locale.ROOT)
              .replaceAll("([hms])", " $1 "));
      line("channels", String.join(", ", recording.getChannels()));
      line("files", String.valueOf(recording.getFiles().size()));
    } else if (item instanceof LayeredModel model) {
      line("layers", String.valueOf(model.getLayers().size()));
      line("Vs30", Numbers.rounded(LayeredModels.toStack(model).averageVs(30), 4) + " m/s");
    }
    for (EAttribute property : ItemProperties.of(item)) {
      if (item.eContainer() instanceof Run) {
        line(property.getName(), String.valueOf(item.eGet(property)));
      } else {
        editor(item, property);
      }
    }
  }

  private void editor(Item item, EAttribute property) {
    key(property.getName(), SWT.CENTER);
    List<String> choices = ItemProperties.type(property).suggestions();
    var combo = new Combo(page, choices.isEmpty() ? SWT.DROP_DOWN : SWT.READ_ONLY);
    combo.setItems(
        (choices.isEmpty() ? IntStream.range(0, 10).mapToObj(String::valueOf) : choices.stream())
            .toArray(String[]::new));
    combo.setText(String.valueOf(item.eGet(property)));
    combo.setData(property.getName());
    Widgets.STRETCH.applyTo(combo);
    for (int type : new int[] {SWT.Selection, SWT.DefaultSelection}) {
      combo.addListener(
          type,
          event -> {
            String text = combo.getText();
            // The edit rebuilds this page, which must not happen within its own event.
            combo.getDisplay().asyncExec(() -> change(item, property.getName(), text));
          });
    }
  }

  private void change(Item item, String property, String text) {
    String label =
        "Change " + property.substring(0, 1).toUpperCase(Locale.ROOT) + property.substring(1);
    session.edit(label, () -> ItemProperties.set(item, property, text));
  }

  private void describe(Run run) {
    Widgets.heading(page, run.getName());
    if (Provenance.isOutOfDate(run)) {
      Widgets.paragraph(
              page, "An input has changed since this run. Double-click the run to set it up again.")
          .setForeground(Widgets.ERROR);
    }
    run.getWarnings()
        .forEach(warning -> Widgets.paragraph(page, warning).setForeground(Widgets.WARNING));
    Summary.forReading(run.getSummary()).forEach(this::line);
    Widgets.heading(page, "How it was made");
    line("operation", run.getOperation());
    line("plug-in", run.getPlugin() + " " + run.getPluginVersion());
    line("started", run.getStarted());
    line("took", run.getDurationS() + " s");
    run.getInputs()
        .forEach(
            input ->
                line(
                    input.getInput(),
                    input.getItemName()
                        + (input.getItem() == null
                            ? " (deleted)"
                            : Provenance.hasChanged(input) ? " (changed)" : "")));
    line("seed", String.valueOf(run.getSeed()));
    run.getSettings().forEach(setting -> line(setting.getName(), setting.getValue()));
  }

  private void line(String key, String value) {
    Label name = key(key, SWT.TOP);
    String shown =
        value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value;
    Label text = Widgets.paragraph(page, shown);
    if (key.length() + value.length() > LONGEST_BESIDE) {
      GridDataFactory.swtDefaults().span(2, 1).applyTo(name);
      Widgets.STRETCH.copy().span(2, 1).indent(12, 0).applyTo(text);
    } else {
      Widgets.STRETCH.applyTo(text);
    }
  }

  private Label key(String key, int verticalAlignment) {
    var label = new Label(page, SWT.NONE);
    Widgets.setText(label, key);
    label.setForeground(Widgets.QUIET);
    GridDataFactory.swtDefaults().align(SWT.LEFT, verticalAlignment).applyTo(label);
    return label;
  }

  @Override
  public void setFocus() {
    scroller.setFocus();
  }
}
