package org.undertone.core.earth;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.undertone.core.InputException;
import org.undertone.model.survey.Layer;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.SurveyFactory;

/** Converts between the survey's layered models and the immutable stacks that solvers take. */
public final class LayeredModels {
  private LayeredModels() {}

  /**
   * The model's layers as they are now.
   *
   * @throws InputException if they are not physical
   */
  public static LayerStack toStack(LayeredModel model) {
    try {
      boolean damped =
          model.getLayers().stream()
              .allMatch(layer -> layer.getQp() != null && layer.getQs() != null);
      return LayerStack.ofRows(
          model.getLayers().stream().map(layer -> row(layer, damped)).toArray(double[][]::new));
    } catch (IllegalArgumentException e) {
      throw new InputException(model.getName() + ": " + e.getMessage() + ".", e);
    }
  }

  private static double[] row(Layer layer, boolean damped) {
    double[] row = {
      layer.getThicknessM(), layer.getVpMS(), layer.getVsMS(), layer.getDensityKgM3()
    };
    return damped
        ? DoubleStream.concat(Arrays.stream(row), DoubleStream.of(layer.getQp(), layer.getQs()))
            .toArray()
        : row;
  }

  public static LayeredModel of(String name, LayerStack stack) {
    LayeredModel model = SurveyFactory.eINSTANCE.createLayeredModel();
    model.setName(name);
    for (int i = 0; i < stack.size(); i++) {
      Layer layer = SurveyFactory.eINSTANCE.createLayer();
      layer.setThicknessM(stack.thickness(i));
      layer.setVpMS(stack.vp(i));
      layer.setVsMS(stack.vs(i));
      layer.setDensityKgM3(stack.density(i));
      if (stack.hasQuality()) {
        layer.setQp(stack.values(LayerProperty.QP)[i]);
        layer.setQs(stack.values(LayerProperty.QS)[i]);
      }
      model.getLayers().add(layer);
    }
    return model;
  }
}
