package org.undertone.formats.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.io.SurveyWriter;
import org.undertone.core.setting.Range;
import org.undertone.core.table.Row;
import org.undertone.formats.internal.ForeignBounds.Limits;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.ParameterSpace;

/**
 * HV-Inv's parameter files: a layer count, then the least and greatest thickness (or depth), Vp,
 * Vs, density and Poisson's ratio of each layer.
 */
public final class HvInvParameters implements SurveyReader, SurveyWriter {
  private static final int COLUMNS = 10;

  /** What is written where the bounds leave a value open. */
  private static final Range ANY_VP = new Range(15, 30_000);

  private static final Range ANY_DENSITY = new Range(1500, 2600);
  private static final Range ANY_POISSON = new Range(0.2, 0.499);

  @Override
  public double confidence(Source source) {
    return source.isTable()
            && source.table().lines().stream()
                .filter(row -> !row.isComment())
                .limit(2)
                .map(Row::size)
                .toList()
                .equals(List.of(1, COLUMNS))
        ? 0.97
        : 0;
  }

  @Override
  public List<ParameterSpace> read(Source source) {
    List<Row> rows = source.table().lines().stream().filter(row -> !row.isComment()).toList();
    LayerRows.checkCount(rows.get(0), rows.size() - 1);
    boolean depths =
        source.table().lines().stream()
            .anyMatch(row -> row.isComment() && row.text().contains("Depth min"));
    return List.of(
        ForeignBounds.of(
            source,
            rows.stream()
                .skip(1)
                .map(
                    row ->
                        new Limits(
                            range(row, 0),
                            depths,
                            range(row, 4),
                            Optional.of(range(row, 2)),
                            Optional.of(range(row, 8)),
                            Optional.of(range(row, 6)),
                            row::error))
                .toList()));
  }

  private static Range range(Row row, int column) {
    return new Range(row.number(column), row.number(column + 1));
  }

  @Override
  public boolean canWrite(Item item) {
    return item instanceof ParameterSpace;
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    if (!(item instanceof ParameterSpace space)) {
      throw new IllegalArgumentException("Not a parameter space: " + item.getName());
    }
    var text =
        new StringBuilder(
                "# Least and greatest thickness (m), Vp, Vs (m/s), density (kg/m3), Poisson's ratio\n")
            .append(space.getLayers().size())
            .append('\n');
    List<LayerBounds> layers = space.getLayers();
    for (LayerBounds layer : layers) {
      Range thickness =
          layer == layers.get(layers.size() - 1)
              ? new Range(0, 0)
              : new Range(layer.getMinThicknessM(), layer.getMaxThicknessM());
      text.append(
          PlainText.line(
              Stream.of(
                      thickness,
                      orElse(layer.getMinVpMS(), layer.getMaxVpMS(), ANY_VP),
                      new Range(layer.getMinVsMS(), layer.getMaxVsMS()),
                      orElse(layer.getMinDensityKgM3(), layer.getMaxDensityKgM3(), ANY_DENSITY),
                      orElse(layer.getMinPoisson(), layer.getMaxPoisson(), ANY_POISSON))
                  .flatMapToDouble(range -> DoubleStream.of(range.min(), range.max()))
                  .toArray()));
    }
    out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }

  private static Range orElse(Double min, Double max, Range open) {
    return min == null ? open : new Range(min, max);
  }
}
