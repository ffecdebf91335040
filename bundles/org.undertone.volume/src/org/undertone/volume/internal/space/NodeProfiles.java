package org.undertone.volume.internal.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.volume.GridNode;
import org.undertone.model.volume.NodeFit;
import org.undertone.model.volume.NodeProfile;
import org.undertone.model.volume.NodeStatus;
import org.undertone.model.volume.VolumeFactory;
import org.undertone.numerics.Vectors;

/** Makes and reads the profiles of nodes. */
public final class NodeProfiles {
  private NodeProfiles() {}

  /** With no errors yet. */
  public static NodeProfile of(LayerStack stack) {
    NodeProfile profile = VolumeFactory.eINSTANCE.createNodeProfile();
    profile.setTopsM(Doubles.of(stack.size(), stack::top));
    profile.setVsMS(Doubles.of(stack.size(), stack::vs));
    profile.setVpMS(Doubles.of(stack.size(), stack::vp));
    profile.setDensitiesKgM3(Doubles.of(stack.size(), stack::density));
    profile.setVsAverageSigmaMS(Double.NaN);
    return profile;
  }

  /** A node's place and curves, with no layers. */
  public static NodeProfile unfitted(GridNode node) {
    NodeProfile profile = VolumeFactory.eINSTANCE.createNodeProfile();
    profile.setName(node.getName());
    profile.setXM(node.getXM());
    profile.setYM(node.getYM());
    profile.setStatus(node.getCurves().isEmpty() ? NodeStatus.FAILED : NodeStatus.OK);
    profile.setMessage(node.getFault());
    profile.setChi2(Double.NaN);
    profile.setVsAverageSigmaMS(Double.NaN);
    profile.setResolvedDepthM(Double.NaN);
    for (Curve curve : node.getCurves()) {
      if (curve.getValues() != null) {
        addFit(profile, curve, Doubles.of(curve.getValues().size(), i -> Double.NaN));
      }
    }
    return profile;
  }

  /** Of a node that did not fail. */
  public static LayerStack stack(NodeProfile profile) {
    Doubles tops = profile.getTopsM();
    double[] thicknesses = new double[tops.size()];
    Arrays.setAll(thicknesses, i -> i + 1 < tops.size() ? tops.get(i + 1) - tops.get(i) : 0);
    return new LayerStack(
        thicknesses,
        profile.getVpMS().toArray(),
        profile.getVsMS().toArray(),
        profile.getDensitiesKgM3().toArray());
  }

  /** A copy of a curve's points that refers to nothing else. */
  public static Curve points(Curve data) {
    double[] frequencies = data.getFrequenciesHz().toArray();
    double[] values = data.getValues().toArray();
    Curve copy =
        data instanceof DispersionCurve wave
            ? Curves.dispersion(
                wave.getWave(), wave.getMode(), wave.getVelocity(), frequencies, values)
            : Curves.hv(
                "H/V",
                data instanceof HvCurve hv ? hv.getConvention() : HvConvention.TOTAL,
                frequencies,
                values);
    copy.setSigmas(data.getSigmas());
    return copy;
  }

  public static void addFit(NodeProfile profile, Curve data, Doubles predicted) {
    NodeFit fit = VolumeFactory.eINSTANCE.createNodeFit();
    fit.setData(points(data));
    fit.setPredicted(predicted);
    profile.getFits().add(fit);
  }

  /** Sets the status by the misfit. */
  public static void judge(NodeProfile profile, double goodChi2) {
    profile.setStatus(profile.getChi2() <= goodChi2 ? NodeStatus.OK : NodeStatus.POOR_FIT);
  }

  /** The travel-time average of Vs to a depth in m; NaN at a node that failed. */
  public static double averageVs(NodeProfile profile, double depth) {
    return profile.getStatus() == NodeStatus.FAILED ? Double.NaN : stack(profile).averageVs(depth);
  }

  /** Over one node or more. */
  public static double median(List<NodeProfile> nodes, ToDoubleFunction<NodeProfile> quantity) {
    return Vectors.median(nodes.stream().mapToDouble(quantity));
  }

  public static NodeIndex index(List<NodeProfile> nodes) {
    return new NodeIndex(
        nodes.stream().mapToDouble(NodeProfile::getXM).toArray(),
        nodes.stream().mapToDouble(NodeProfile::getYM).toArray());
  }
}
