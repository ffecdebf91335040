package org.undertone.volume.internal.grid;

import java.util.List;
import java.util.Optional;
import org.undertone.model.survey.Curve;
import org.undertone.model.volume.NodeProfile;

/** A way from one node's curves to its profile. Many threads call it at once. */
interface NodeMethod {
  /**
   * Fits copies of the curves. The caller fills in the node's name, place and status.
   *
   * @param neighbours what the profile should stay close to, if anything
   * @throws InputException if these curves cannot be inverted
   */
  NodeProfile invert(List<Curve> curves, Optional<Neighbourhood> neighbours);
}
