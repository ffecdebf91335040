package org.example.quarterwave;

import java.util.List;
import java.util.Optional;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Row;
import org.undertone.model.survey.LayeredModel;

/** Reads a layered model that gives the depth to each layer's top. */
public final class LogReader implements SurveyReader {
  @Override
  public double confidence(Source source) {
    return source.headText().startsWith("# BOREHOLE LOG") ? 1 : 0;
  }

  @Override
  public List<LayeredModel> read(Source source) {
    List<Row> rows = source.table().lines().stream().filter(row -> !row.isComment()).toList();
    if (rows.isEmpty() || rows.get(0).number(0) != 0) {
      throw source.error("the log must begin at the surface. Add a layer with its top at 0.");
    }
    double[][] layers = new double[rows.size()][];
    for (int i = 0; i < layers.length; i++) {
      Row row = rows.get(i);
      boolean last = i == layers.length - 1;
      double thickness = last ? 0 : rows.get(i + 1).number(0) - row.number(0);
      double[] layer = {thickness, row.number(1), row.number(2), row.number(3)};
      Optional<String> fault = LayerStack.fault(thickness, layer[1], layer[2], layer[3], last);
      if (fault.isPresent()) {
        throw row.error(fault.get() + ".");
      }
      layers[i] = layer;
    }
    return List.of(LayeredModels.of(source.title(), LayerStack.ofRows(layers)));
  }
}
