package org.undertone.records.internal.hv;

import java.util.Optional;
import org.undertone.core.setting.Range;

/**
 * How windows become H/V curves.
 *
 * @param overlap the share of a window that the next one repeats
 * @param taper the share of a window that is tapered, half at each end
 * @param bandwidth Konno and Ohmachi's b
 * @param cycles if given, each frequency is measured on parts of the window about this many cycles
 *     long
 * @param staLta if given, the ratios of short-term to window-long amplitude that a window may have
 */
public record HvMethod(
    double windowS,
    double overlap,
    double taper,
    double bandwidth,
    Horizontal horizontal,
    Optional<Double> cycles,
    Optional<Range> staLta,
    double shortTermS) {}
