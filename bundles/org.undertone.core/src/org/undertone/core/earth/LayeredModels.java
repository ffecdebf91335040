package org.undertone.core.earth;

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
      return LayerStack.ofRows(
          model.getLayers().stream()
              .map(
                  l ->
                      new double[] {
                        l.getThicknessM(), l.getVpMS(), l.getVsMS(), l.getDensityKgM3()
                      })
              .toArray(double[][]::new));
    } catch (IllegalArgumentException e) {
      throw new InputException(model.getName() + ": " + e.getMessage() + ".", e);
    }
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
      model.getLayers().add(layer);
    }
    return model;
  }
}
