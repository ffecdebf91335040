package org.undertone.traveltime.internal.picks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.model.Doubles;
import org.undertone.model.traveltime.Picks;
import org.undertone.model.traveltime.TraveltimeFactory;

/** Converts between arrivals and the survey's picks. */
public final class Arrivals {
  private Arrivals() {}

  public static List<Arrival> of(Picks picks) {
    return IntStream.range(0, picks.getTimesMs().size())
        .mapToObj(
            i ->
                new Arrival(
                    picks.getSourceXM().get(i),
                    picks.getSourceYM().get(i),
                    picks.getReceiverXM().get(i),
                    picks.getReceiverYM().get(i),
                    picks.getTimesMs().get(i),
                    picks.getSigmasMs() == null ? Double.NaN : picks.getSigmasMs().get(i),
                    picks.getPanels() == null ? 1 : (int) picks.getPanels().get(i)))
        .toList();
  }

  /** Sigmas are kept only if every arrival has one, and panels only if there are several. */
  public static Picks toPicks(String name, List<Arrival> arrivals, TimeScale scale) {
    Picks picks = TraveltimeFactory.eINSTANCE.createPicks();
    picks.setName(name);
    picks.setTimeUnit(scale.symbol());
    picks.setSourceXM(column(arrivals, Arrival::sourceX));
    picks.setSourceYM(column(arrivals, Arrival::sourceY));
    picks.setReceiverXM(column(arrivals, Arrival::receiverX));
    picks.setReceiverYM(column(arrivals, Arrival::receiverY));
    picks.setTimesMs(column(arrivals, Arrival::time));
    if (arrivals.stream().allMatch(arrival -> arrival.sigma() > 0)) {
      picks.setSigmasMs(column(arrivals, Arrival::sigma));
    }
    if (arrivals.stream().anyMatch(arrival -> arrival.panel() != 1)) {
      picks.setPanels(column(arrivals, Arrival::panel));
    }
    return picks;
  }

  /** Several sets as one, in their order, with the panels of each kept apart. */
  public static Picks joined(List<Picks> sets) {
    List<Arrival> all = new ArrayList<>();
    for (Picks set : sets) {
      int before = all.stream().mapToInt(Arrival::panel).max().orElse(0);
      of(set).forEach(pick -> all.add(pick.inPanel(before + pick.panel())));
    }
    return toPicks(sets.get(0).getName(), all, TimeScale.of(sets.get(0)));
  }

  private static Doubles column(List<Arrival> arrivals, ToDoubleFunction<Arrival> value) {
    return Doubles.of(arrivals.stream().mapToDouble(value).toArray());
  }
}
