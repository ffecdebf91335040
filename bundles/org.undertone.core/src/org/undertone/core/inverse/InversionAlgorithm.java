package org.undertone.core.inverse;

import java.util.List;
import org.undertone.core.setting.Configurable;

/** A contribution to the {@code inversionAlgorithms} extension point. It knows no seismology. */
public interface InversionAlgorithm extends Configurable {
  /**
   * Looks for the least misfit, and returns one or more candidates, best first and no worse than
   * the best start. They become the starts of the next algorithm in a chain, so variety helps. The
   * result must not depend on the number of threads.
   */
  List<Candidate> search(Problem problem, Search search);
}
