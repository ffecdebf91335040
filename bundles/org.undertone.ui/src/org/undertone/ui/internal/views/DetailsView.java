package org.undertone.ui.internal.views;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.Extension;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.io.ItemProperties;
import org.undertone.core.operation.Caption;
import org.undertone.core.operation.Operation;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Homes;
import org.undertone.ui.internal.NextSteps;
import org.undertone.ui.internal.Session;

/** What the selected item is, with the properties that can be changed; or how a run came out. */
public final class DetailsView extends ViewPart {
  /** The context menu of the survey has them all. */
  private static final int MOST_STEPS = 5;

  private final Session session = Session.get();
  private ScrolledComposite scroller;
  private Sheet sheet;

  @Override
  public void createPartControl(Composite parent) {
    scroller = Widgets.scroller(parent);
    session.listen(Session.Change.SELECTION, parent, this::refresh);
    refresh();
  }

  private void refresh() {
    sheet = new Sheet(Widgets.clear(scroller));
    List<Item> selection = session.selection();
    if (selection.size() != 1) {
      sheet.note(
          selection.isEmpty()
              ? "Select something in the survey to see what it is, and what can be done with it."
              : selection.size() + " items are selected.",
          Widgets.QUIET);
      addNextSteps(selection);
    } else if (selection.get(0) instanceof Run run) {
      var details = new RunDetails(sheet, run);
      sheet.heading(String.valueOf(run.getName()));
      details.addState();
      addNextSteps(selection);
      details.addSummary();
      details.addMaking();
    } else {
      describe(selection.get(0));
      addNextSteps(selection);
    }
    Widgets.reflow(scroller);
  }

  private void describe(Item item) {
    sheet.heading(String.valueOf(item.getName()));
    sheet.line("Kind", Items.kindOf(item));
    if (item.getSource() != null) {
      sheet.line("File", item.getSource());
    }
    if (item.eContainer() instanceof Run run) {
      sheet.link(
          "Made by " + run.getName(),
          "Selects the run, to show how.",
          () -> session.select(List.of(run)));
    }
    if (item instanceof Curve curve) {
      var band = curve.getFrequenciesHz().stream().summaryStatistics();
      sheet.line("Points", String.valueOf(band.getCount()));
      sheet.line("Errors", curve.getSigmas() == null ? "none" : "given");
      sheet.line(
          "Band",
          Numbers.rounded(band.getMin(), 3) + " to " + Numbers.rounded(band.getMax(), 3) + " Hz");
    } else if (item instanceof Recording recording) {
      sheet.line("Start", recording.getStart());
      sheet.line(
          "Duration",
          Duration.ofMillis(Math.round(1000 * recording.getDurationS()))
              .toString()
              .substring(2)
              .toLowerCase(Locale.ROOT)
              .replaceAll("([hms])", " $1 "));
      sheet.line("Channels", String.join(", ", recording.getChannels()));
      sheet.line("Files", String.valueOf(recording.getFiles().size()));
    } else if (item instanceof LayeredModel model) {
      sheet.line("Layers", String.valueOf(model.getLayers().size()));
      sheet.line("Vs30", Numbers.rounded(LayeredModels.toStack(model).averageVs(30), 4) + " m/s");
    }
    for (EAttribute property : ItemProperties.of(item)) {
      if (item.eContainer() instanceof Run) {
        sheet.line(Caption.of(property.getName()).label(), String.valueOf(item.eGet(property)));
      } else {
        editor(item, property);
      }
    }
  }

  private void editor(Item item, EAttribute property) {
    sheet.key(Caption.of(property.getName()).label(), SWT.CENTER);
    List<String> choices = ItemProperties.type(property).suggestions();
    var combo = new Combo(sheet.page(), choices.isEmpty() ? SWT.DROP_DOWN : SWT.READ_ONLY);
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

  private void addNextSteps(List<Item> selection) {
    List<Extension<Operation>> steps = NextSteps.of(selection);
    if (!steps.isEmpty()) {
      sheet.heading("Next steps");
    }
    steps.stream()
        .limit(MOST_STEPS)
        .forEach(
            step -> sheet.link(step.label() + "...", step.description(), Homes.opener(step)::run));
  }

  @Override
  public void setFocus() {
    scroller.setFocus();
  }
}
