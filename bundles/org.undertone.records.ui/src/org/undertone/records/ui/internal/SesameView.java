package org.undertone.records.ui.internal;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.Numbers;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.records.internal.hv.Resonance;
import org.undertone.records.internal.hv.Resonance.Criterion;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.views.Widgets;

/** The SESAME criteria of the selected station, one by one. */
public final class SesameView extends ViewPart {
  private static final Color PASSED = Widgets.themed(0x007354, 0x5FD3A8);

  private ScrolledComposite scroller;
  private Composite page;

  @Override
  public void createPartControl(Composite parent) {
    scroller = Widgets.scroller(parent);
    Session.get().listen(Session.Change.SELECTION, parent, this::refresh);
    refresh();
  }

  private void refresh() {
    page = Widgets.clear(scroller);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 8).spacing(8, 3).applyTo(page);
    Stations.analysis()
        .ifPresentOrElse(
            this::show,
            () -> Widgets.paragraph(page, Widgets.description(this)).setForeground(Widgets.QUIET));
    Widgets.reflow(scroller);
  }

  private void show(HvAnalysis analysis) {
    var peak = new Resonance(analysis);
    Widgets.heading(page, analysis.getName());
    Widgets.paragraph(
        page,
        (Double.isNaN(peak.f0Hz())
                ? "No peak in the search band"
                : "f0 " + rounded(peak.f0Hz()) + " Hz, A0 " + rounded(peak.a0()))
            + "\n"
            + peak.acceptedWindows()
            + " of "
            + analysis.getWindowStates().size()
            + " windows");
    List<Criterion> criteria = peak.criteria();
    Widgets.heading(
        page,
        (peak.isReliable() ? "Reliable curve: " : "Curve not reliable: ")
            + peak.passed(Resonance.RELIABILITY)
            + " of 3");
    criteria.stream()
        .filter(criterion -> criterion.group().equals(Resonance.RELIABILITY))
        .forEach(this::row);
    Widgets.heading(
        page,
        (peak.isClear() ? "Clear peak: " : "Peak not clear: ")
            + peak.passed(Resonance.CLARITY)
            + " of 6 (5 needed)");
    criteria.stream()
        .filter(criterion -> criterion.group().equals(Resonance.CLARITY))
        .forEach(this::row);
  }

  private void row(Criterion criterion) {
    var mark = new Label(page, SWT.NONE);
    mark.setText(criterion.passes() ? "\u2713" : "\u2717");
    mark.setForeground(criterion.passes() ? PASSED : Widgets.ERROR);
    GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).applyTo(mark);
    String test =
        rounded(criterion.value())
            + ", must be "
            + (criterion.above() ? "above " : "below ")
            + rounded(criterion.limit());
    Label text = Widgets.paragraph(page, criterion.description() + "\n" + test);
    Widgets.STRETCH.applyTo(text);
    if (!criterion.passes()) {
      text.setForeground(Widgets.ERROR);
    }
  }

  private static String rounded(double value) {
    return Double.isNaN(value) ? "unknown" : Numbers.rounded(value, 3);
  }

  @Override
  public void setFocus() {
    scroller.setFocus();
  }
}
