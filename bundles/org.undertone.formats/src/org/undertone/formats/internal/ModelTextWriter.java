package org.undertone.formats.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.undertone.core.Numbers;
import org.undertone.core.io.SurveyWriter;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Layer;
import org.undertone.model.survey.LayeredModel;

/** Writes a layered model as HV-Inv and Geopsy read it. */
public final class ModelTextWriter implements SurveyWriter {
  @Override
  public boolean canWrite(Item item) {
    return item instanceof LayeredModel;
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    if (!(item instanceof LayeredModel model)) {
      throw new IllegalArgumentException("Not a layered model: " + item.getName());
    }
    var text = new StringBuilder().append(model.getLayers().size()).append('\n');
    for (Layer layer : model.getLayers()) {
      text.append(
          DoubleStream.of(
                  layer.getThicknessM(), layer.getVpMS(), layer.getVsMS(), layer.getDensityKgM3())
              .mapToObj(Numbers::exact)
              .collect(Collectors.joining(" ", "", "\n")));
    }
    out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }
}
