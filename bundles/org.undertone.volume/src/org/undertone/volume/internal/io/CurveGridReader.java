package org.undertone.volume.internal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.undertone.core.io.ReadOptions;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.model.survey.Item;
import org.undertone.model.volume.CurveGrid;

/**
 * Reads curves at many places: a table with a row for each point of each, or a folder with a file
 * for each. A bad row or file is its own node's fault, and costs the other nodes nothing.
 */
public final class CurveGridReader implements SurveyReader {
  @Override
  public double confidence(Source source) {
    if (!source.isTable()) {
      return 0;
    }
    boolean whole =
        header(source)
            .filter(columns -> columns.has(GridHeadings.X) && columns.has(GridHeadings.Y))
            .filter(
                columns ->
                    columns.has(Quantity.FREQUENCY)
                        || columns.has(Quantity.PERIOD)
                        || columns.has(GridHeadings.WAVELENGTH))
            .isPresent();
    return source.isWantedAs(CurveGrid.class)
        ? 0.97
        : whole && source.isWantedAsAnything() ? 0.95 : 0;
  }

  private static Optional<Columns> header(Source source) {
    return source.table().header(GridHeadings.CURVES, 2);
  }

  @Override
  public List<CurveGrid> read(Source source) {
    Columns columns =
        header(source)
            .orElseThrow(
                () ->
                    source.error(
                        "it has no header such as node,x_m,y_m,frequency_hz,phase_m_s,sigma_m_s. Add one, or give a folder of curves."));
    return List.of(new CurveTable(source, columns).read());
  }

  @Override
  public List<CurveGrid> readFolder(
      Path folder, Class<? extends Item> wanted, ReadOptions options, Consumer<String> warnings) {
    if (wanted == CurveGrid.class) {
      return new CurveFolder(folder, options, warnings).read().stream().toList();
    }
    return wanted == Item.class && CurveFolder.looksLikeOne(folder)
        ? readFolder(folder, CurveGrid.class, options, warnings)
        : List.of();
  }
}
