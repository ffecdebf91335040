package org.undertone.traveltime.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.undertone.model.traveltime.Finding;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.traveltime.internal.mtc.CurveItems;
import org.undertone.ui.internal.Session;

/** What the mean curves found, and why. Choosing a row shows its panel in the other views. */
public final class FindingsView extends ViewPart {
  private Table table;
  private List<Finding> findings = List.of();

  @Override
  public void createPartControl(Composite parent) {
    table = new Table(parent, SWT.FULL_SELECTION);
    table.setData("findings");
    table.setHeaderVisible(true);
    for (String heading :
        List.of("Panel", "Gathers", "Likely cause", "Size", "Fitted", "Evidence")) {
      new TableColumn(table, SWT.LEFT).setText(heading);
    }
    table.addListener(
        SWT.Selection,
        event ->
            Arrays.stream(table.getSelectionIndices())
                .forEach(row -> PanelView.showPanel(findings.get(row).getPanel())));
    Session.get().listen(Session.Change.PLOTS, parent, this::refresh);
    refresh();
  }

  private void refresh() {
    Optional<MeanCurves> curves = PanelView.curves(PanelView.plotted());
    findings = curves.map(item -> List.copyOf(item.getFindings())).orElse(List.of());
    setContentDescription(
        curves.isEmpty()
            ? " Select a run of mean traveltime curves."
            : findings.isEmpty() ? " Nothing stands out." : "");
    table.removeAll();
    for (Finding finding : findings) {
      new TableItem(table, SWT.NONE)
          .setText(
              new String[] {
                String.valueOf(finding.getPanel()),
                CurveItems.where(finding),
                finding.getCause(),
                CurveItems.size(finding),
                finding.isExcluded() ? "no" : "yes",
                finding.getEvidence()
              });
    }
    Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }
}
