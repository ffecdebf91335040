package org.undertone.inversion.internal.layers;

import static org.undertone.core.earth.LayerProperty.DENSITY;
import static org.undertone.core.earth.LayerProperty.THICKNESS;
import static org.undertone.core.earth.LayerProperty.VP;
import static org.undertone.core.earth.LayerProperty.VS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.setting.Range;
import org.undertone.model.survey.LayerBounds;

/**
 * Maps the unit cube onto exactly the layered models that meet the bounds and constraints, so that
 * algorithms need know of neither.
 *
 * <p>Between logarithms, every bound, Poisson range and ordering reads x_b - x_a <= c. Shortest
 * paths through those inequalities give, for each value in turn, the interval that the earlier
 * values leave open and from which the later ones can still be completed; its coordinate picks a
 * place in it.
 */
public final class ModelSpace {
  /**
   * Where density has no bounds it is 1700 (Vs / 150)^0.135 kg/m3: 1500 in lake clay, 2500 in rock.
   */
  static final double DENSITY_EXPONENT = 0.135;

  static final double ROUNDING = 1e-10;

  /** One value of one layer. The first stands for the number 1, whose logarithm is 0. */
  static final class Variable {
    final LayerProperty property;
    final int layer;
    final Range limits;

    /** Its place in a point; -1 if its bounds and the earlier values fix it. */
    int coordinate = -1;

    /** How many values must share its interval, itself included. */
    int sharing = 1;

    Variable(LayerProperty property, int layer, Range limits) {
      this.property = property;
      this.layer = layer;
      this.limits = limits;
    }
  }

  /**
   * A model, and the derivatives of the logarithm of each of its parameters along each coordinate.
   */
  record Mapped(LayerStack stack, double[][] logDerivatives) {}

  final int layers;
  final List<Variable> variables = new ArrayList<>();

  /** The greatest that x_b - x_a can be, at [a][b]. */
  final double[][] most;

  private final Constraints constraints;
  private final boolean damped;
  private int dimension;

  private ModelSpace(List<LayerBounds> bounds, Constraints constraints) {
    this.constraints = constraints;
    layers = bounds.size();
    damped =
        bounds.stream().allMatch(layer -> layer.getMinQp() != null && layer.getMinQs() != null);
    variables.add(new Variable(null, -1, new Range(1, 1)));
    addVariables(bounds);
    most = new double[variables.size()][variables.size()];
    for (int a = 0; a < most.length; a++) {
      Arrays.fill(most[a], Double.POSITIVE_INFINITY);
      most[a][a] = 0;
    }
    for (int v = 1; v < most.length; v++) {
      limitRatio(0, v, variables.get(v).limits.min(), variables.get(v).limits.max());
    }
    addConstraints(bounds, constraints);
    for (int via = 0; via < most.length; via++) {
      for (double[] from : most) {
        for (int to = 0; to < most.length; to++) {
          from[to] = Math.min(from[to], from[via] + most[via][to]);
        }
      }
    }
    assignCoordinates();
  }

  /** The space, unless no model meets the bounds and constraints together. */
  public static Optional<ModelSpace> of(List<LayerBounds> bounds, Constraints constraints) {
    var space = new ModelSpace(bounds, constraints);
    for (int v = 0; v < space.most.length; v++) {
      if (!(space.most[v][v] > -ROUNDING)) {
        return Optional.empty();
      }
    }
    return Optional.of(space);
  }

  /** Vs of every layer comes first, then Vp; {@link #addConstraints} relies on that. */
  private void addVariables(List<LayerBounds> bounds) {
    for (LayerProperty property :
        List.of(VS, VP, THICKNESS, DENSITY, LayerProperty.QP, LayerProperty.QS)) {
      for (int i = 0; i < layers; i++) {
        LayerBounds layer = bounds.get(i);
        Range limits =
            switch (property) {
              case VS -> new Range(layer.getMinVsMS(), layer.getMaxVsMS());
              case VP ->
                  layer.getMinVpMS() == null
                      ? new Range(1, 1e6)
                      : new Range(layer.getMinVpMS(), layer.getMaxVpMS());
              case THICKNESS ->
                  i == layers - 1
                      ? null
                      : new Range(layer.getMinThicknessM(), layer.getMaxThicknessM());
              case DENSITY ->
                  layer.getMinDensityKgM3() == null
                      ? null
                      : new Range(layer.getMinDensityKgM3(), layer.getMaxDensityKgM3());
              case QP -> damped ? new Range(layer.getMinQp(), layer.getMaxQp()) : null;
              case QS -> damped ? new Range(layer.getMinQs(), layer.getMaxQs()) : null;
            };
        if (limits != null) {
          variables.add(new Variable(property, i, limits));
        }
      }
    }
  }

  private void addConstraints(List<LayerBounds> bounds, Constraints constraints) {
    for (int i = 0; i < layers; i++) {
      int vs = 1 + i;
      int vp = vs + layers;
      LayerBounds layer = bounds.get(i);
      Range poisson =
          layer.getMinPoisson() == null
              ? constraints.poisson()
              : new Range(layer.getMinPoisson(), layer.getMaxPoisson());
      limitRatio(vs, vp, vpOverVs(poisson.min()), vpOverVs(poisson.max()));
      if (i > 0 && constraints.vsIncreases()) {
        limitRatio(vs - 1, vs, 1, Double.POSITIVE_INFINITY);
      }
      if (i > 0 && constraints.vpIncreases()) {
        limitRatio(vp - 1, vp, 1, Double.POSITIVE_INFINITY);
      }
      if (constraints.halfSpaceFastest()) {
        limitRatio(vs, layers, 1, Double.POSITIVE_INFINITY);
      }
    }
  }

  private static double vpOverVs(double poisson) {
    return Math.sqrt((2 - 2 * poisson) / (1 - 2 * poisson));
  }

  /**
   * Keeps value b over value a between two limits. The slack stops rounding from closing a range.
   */
  private void limitRatio(int a, int b, double least, double greatest) {
    most[a][b] = Math.min(most[a][b], Math.log(greatest) + 1e-14);
    most[b][a] = Math.min(most[b][a], -Math.log(least) + (least == 1 && a > 0 ? 0 : 1e-14));
  }

  private void assignCoordinates() {
    for (int v = 1; v < most.length; v++) {
      Variable variable = variables.get(v);
      boolean fixed = false;
      for (int other = 0; other < most.length; other++) {
        fixed |= other < v && most[other][v] + most[v][other] < ROUNDING;
        if (other > v
            && variables.get(other).property == variable.property
            && Math.abs(most[other][v]) < ROUNDING) {
          variable.sharing++;
        }
      }
      if (!fixed) {
        variable.coordinate = dimension++;
      }
    }
  }

  /** The number of unknowns. */
  public int dimension() {
    return dimension;
  }

  public Constraints constraints() {
    return constraints;
  }

  /** The middle of the cube. */
  public double[] centre() {
    double[] centre = new double[dimension];
    Arrays.fill(centre, 0.5);
    return centre;
  }

  public LayerStack stack(double[] point) {
    return map(point, false).stack;
  }

  /** The point whose model is nearest to one with the same number of layers. */
  public double[] locate(LayerStack stack) {
    return locate(
        variables.stream()
            .mapToDouble(
                variable ->
                    variable.property != null && stack.properties().contains(variable.property)
                        ? Math.log(stack.values(variable.property)[variable.layer])
                        : Math.log(variable.limits.min() * variable.limits.max()) / 2)
            .toArray());
  }

  /** The point that comes nearest to a logarithm for each variable. */
  double[] locate(double[] wanted) {
    double[] point = new double[dimension];
    double[] logs = new double[most.length];
    for (int v = 1; v < most.length; v++) {
      Variable variable = variables.get(v);
      int[] by = limitedBy(v, logs);
      double low = logs[by[0]] - most[v][by[0]];
      double width = logs[by[1]] + most[by[1]][v] - low;

      double share = width > ROUNDING ? new Range(0, 1).clamp((wanted[v] - low) / width) : 0.5;
      logs[v] = low + share * width;
      if (variable.coordinate >= 0) {
        point[variable.coordinate] =
            share * variable.sharing / (1 + (variable.sharing - 1) * share);
      }
    }
    return point;
  }

  Mapped map(double[] point, boolean withDerivatives) {
    double[] logs = new double[most.length];
    double[][] slopes = new double[most.length][withDerivatives ? dimension : 0];

    for (int v = 1; v < most.length; v++) {
      Variable variable = variables.get(v);
      int[] by = limitedBy(v, logs);
      double low = logs[by[0]] - most[v][by[0]];
      double width = logs[by[1]] + most[by[1]][v] - low;
      // The first of several ordered values leans low, so that a random point leaves room for the
      // rest.
      double u = variable.coordinate < 0 ? 0.5 : point[variable.coordinate];
      double divisor = variable.sharing - (variable.sharing - 1) * u;
      double share = u / divisor;
      logs[v] = low + share * width;
      for (int j = 0; j < slopes[v].length; j++) {
        slopes[v][j] = (1 - share) * slopes[by[0]][j] + share * slopes[by[1]][j];
      }
      if (withDerivatives && variable.coordinate >= 0) {
        slopes[v][variable.coordinate] += width * variable.sharing / (divisor * divisor);
      }
    }
    return assemble(logs, slopes);
  }

  /** The model with these logarithms of the variables, each of which has these derivatives. */
  Mapped assemble(double[] logs, double[][] slopes) {
    double[][] values =
        new double[damped ? LayerProperty.values().length : LayerProperty.ELASTIC.size()][layers];
    double[][] derivatives = new double[values.length * layers][];
    Arrays.fill(derivatives, slopes[0]);
    for (int v = 1; v < most.length; v++) {
      Variable variable = variables.get(v);
      values[variable.property.ordinal()][variable.layer] =
          variable.limits.clamp(Math.exp(logs[v]));
      derivatives[variable.property.ordinal() * layers + variable.layer] = slopes[v];
    }
    keepOrder(values);
    double[] density = values[DENSITY.ordinal()];
    for (int i = 0; i < layers; i++) {
      if (density[i] == 0) {
        density[i] = usualDensity(values[VS.ordinal()][i]);
        derivatives[DENSITY.ordinal() * layers + i] =
            Arrays.stream(slopes[1 + i]).map(slope -> DENSITY_EXPONENT * slope).toArray();
      }
    }
    return new Mapped(LayerStack.ofColumns(values), derivatives);
  }

  /** Rounding must not leave a value a hair above a deeper one that it may not exceed. */
  private void keepOrder(double[][] values) {
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 1; i < most.length; i++) {
        // Downwards raising the deeper value, then upwards lowering the shallower one.
        int v = pass == 0 ? i : most.length - i;
        Variable deeper = variables.get(v);
        double[] column = values[deeper.property.ordinal()];
        for (int a = Math.max(1, v - deeper.layer); a < v; a++) {
          Variable above = variables.get(a);
          if (above.property == deeper.property
              && most[v][a] <= 0
              && column[above.layer] > column[deeper.layer]) {
            Variable moved = pass == 0 ? deeper : above;
            column[moved.layer] =
                moved.limits.clamp(column[pass == 0 ? above.layer : deeper.layer]);
          }
        }
      }
    }
  }

  static double usualDensity(double vs) {
    return 1700 * Math.pow(vs / 150, DENSITY_EXPONENT);
  }

  /** The earlier variables that set a variable's lower and its upper limit. */
  private int[] limitedBy(int v, double[] logs) {
    int lower = 0;
    int upper = 0;
    for (int a = 1; a < v; a++) {
      lower = logs[a] - most[v][a] > logs[lower] - most[v][lower] ? a : lower;
      upper = logs[a] + most[a][v] < logs[upper] + most[upper][v] ? a : upper;
    }
    return new int[] {lower, upper};
  }
}
