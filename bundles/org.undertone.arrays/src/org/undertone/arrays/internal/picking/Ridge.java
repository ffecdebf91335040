package org.undertone.arrays.internal.picking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the ridge of an image that one mode could have made: the chain of peaks with the greatest
 * sum, among those whose velocity changes as a mode's can. So it neither jumps to a stronger mode
 * nor follows an alias, and it ends where the mode does.
 */
public final class Ridge {
  /** A peak of the image, by its indices. */
  public record Crest(int frequency, int velocity) {}

  /**
   * How steeply ln c may fall and rise with ln f. A fall of 2 is a group velocity of a third of c.
   */
  private static final double STEEPEST_FALL = 2.2;

  private static final double STEEPEST_RISE = 0.35;

  /** How far a peak may scatter from its neighbour besides, in ln c. */
  private static final double SCATTER = 0.035;

  /** A chain may pass over a gap of this ratio of frequencies, or of one frequency. */
  private static final double WIDEST_GAP = 1.2;

  /** A peak counts from this share of the highest at its frequency. */
  private static final double LEAST_SHARE = 0.35;

  private record Link(Crest crest, double sum, Link before) {}

  private Ridge() {}

  /** Among the peaks that are at least so high, and within the image's limits. */
  public static List<Crest> find(Image image, double leastValue) {
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < image.frequencies().length; i++) {
      double[] row = image.values()[i];
      double least = Math.max(leastValue, LEAST_SHARE * Arrays.stream(row).max().orElse(0));
      int earlier = links.size();
      for (int j = 0; j < row.length; j++) {
        if (image.isPeak(i, j)
            && row[j] >= least
            && image.wavelengths().contains(image.velocities()[j] / image.frequencies()[i])) {
          var crest = new Crest(i, j);
          Link before = null;
          for (int k = earlier - 1; k >= 0 && isNear(image, links.get(k).crest, crest); k--) {
            Link other = links.get(k);
            before =
                canFollow(image, other.crest, crest) && (before == null || other.sum > before.sum)
                    ? other
                    : before;
          }
          links.add(new Link(crest, row[j] + (before == null ? 0 : before.sum), before));
        }
      }
    }
    List<Crest> chain = new ArrayList<>();
    for (Link link = links.stream().max(Comparator.comparingDouble(Link::sum)).orElse(null);
        link != null;
        link = link.before) {
      chain.add(link.crest);
    }
    Collections.reverse(chain);
    return chain;
  }

  private static boolean isNear(Image image, Crest from, Crest to) {
    return to.frequency - from.frequency <= 2
        || image.frequencies()[to.frequency] < WIDEST_GAP * image.frequencies()[from.frequency];
  }

  private static boolean canFollow(Image image, Crest from, Crest to) {
    double step = Math.log(image.frequencies()[to.frequency] / image.frequencies()[from.frequency]);
    double change = Math.log(image.velocities()[to.velocity] / image.velocities()[from.velocity]);
    return change > -SCATTER - STEEPEST_FALL * step && change < SCATTER + STEEPEST_RISE * step;
  }
}
