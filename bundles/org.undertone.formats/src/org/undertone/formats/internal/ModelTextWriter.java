package org.undertone.formats.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.io.SurveyWriter;
import org.undertone.model.survey.Ensemble;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;

/** Writes a layered model as HV-Inv and Geopsy read it, and an ensemble as Geopsy reports one. */
public final class ModelTextWriter implements SurveyWriter {
  @Override
  public boolean canWrite(Item item) {
    return item instanceof LayeredModel || item instanceof Ensemble;
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    var text = new StringBuilder();
    if (item instanceof LayeredModel model) {
      text.append(PlainText.model(LayeredModels.toStack(model)));
    } else if (item instanceof Ensemble ensemble) {
      List<LayerStack> stacks = new EnsembleModels(ensemble).stacks();
      for (int i = 0; i < stacks.size(); i++) {
        // Dinver's misfit is the root of chi2 per datum.
        text.append("# " + PlainText.MODEL_TITLE + " ")
            .append(i)
            .append(": value=")
            .append(PlainText.line(Math.sqrt(ensemble.getChi2().get(i))))
            .append(PlainText.model(stacks.get(i)));
      }
    } else {
      throw new IllegalArgumentException("Not a layered model: " + item.getName());
    }
    out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }
}
