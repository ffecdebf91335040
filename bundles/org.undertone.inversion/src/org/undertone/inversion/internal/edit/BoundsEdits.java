package org.undertone.inversion.internal.edit;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.earth.BoundsColumn;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.ParameterSpace;
import org.undertone.model.survey.SurveyFactory;

/**
 * Changes to a parameter space that always leave it valid. Columns are numbered as in {@link
 * BoundsColumn#ALL}.
 */
public final class BoundsEdits {
  /** Thickness and Vs come first, and must have limits. */
  private static final int REQUIRED_COLUMNS = 4;

  private BoundsEdits() {}

  /** Two layers of soil on a stiffer half-space, to start from. */
  public static ParameterSpace usual() {
    ParameterSpace space = SurveyFactory.eINSTANCE.createParameterSpace();
    space.setName("Bounds");
    space
        .getLayers()
        .addAll(List.of(layer(1, 10, 80, 400), layer(3, 40, 150, 800), layer(0, 0, 300, 2000)));
    return space;
  }

  private static LayerBounds layer(
      double minThickness, double maxThickness, double minVs, double maxVs) {
    LayerBounds layer = SurveyFactory.eINSTANCE.createLayerBounds();
    layer.setMinThicknessM(minThickness);
    layer.setMaxThicknessM(maxThickness);
    layer.setMinVsMS(minVs);
    layer.setMaxVsMS(maxVs);
    return layer;
  }

  /** Whether a cell has a meaning: the half-space has no thickness. */
  public static boolean applies(ParameterSpace space, int layer, int column) {
    return column >= 2 || layer < space.getLayers().size() - 1;
  }

  /**
   * Sets one limit, and moves the other of its pair if that is missing or in the way. Empty text
   * removes both.
   *
   * @throws InputException if the text will not do
   */
  public static void set(LayerBounds layer, int column, String text) {
    BoundsColumn own = BoundsColumn.ALL.get(column);
    BoundsColumn other = BoundsColumn.ALL.get(column ^ 1);
    if (text.isBlank() && column >= REQUIRED_COLUMNS) {
      layer.eUnset(own.attribute());
      layer.eUnset(other.attribute());
      return;
    }
    double value =
        Numbers.parse(text).stream()
            .filter(own.sensible()::contains)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        own.name()
                            + ": '"
                            + text
                            + "' will not do. Give a number "
                            + own.sensibleText()
                            + "."));
    layer.eSet(own.attribute(), value);
    if (!(layer.eGet(other.attribute()) instanceof Double limit)
        || (column % 2 == 0 ? limit < value : limit > value)) {
      layer.eSet(other.attribute(), value);
    }
  }

  /** Puts a copy of a layer above it. */
  public static void duplicate(ParameterSpace space, int layer) {
    LayerBounds copy = EcoreUtil.copy(space.getLayers().get(layer));
    if (layer == space.getLayers().size() - 1) {
      LayerBounds above = layer > 0 ? space.getLayers().get(layer - 1) : usual().getLayers().get(0);
      copy.setMinThicknessM(above.getMinThicknessM());
      copy.setMaxThicknessM(above.getMaxThicknessM());
    }
    space.getLayers().add(layer, copy);
  }
}
