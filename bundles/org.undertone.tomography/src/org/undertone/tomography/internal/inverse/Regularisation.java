package org.undertone.tomography.internal.inverse;

import org.undertone.tomography.internal.linear.Tradeoff;

/** How the damping is chosen: by a rule, or as a number. */
public record Regularisation(Rule rule, double number) {
  /** The rules. */
  public enum Rule {
    /** The smoothest model that fits the errors: the discrepancy principle. */
    ERRORS,
    /** The damping under which the data are most probable. */
    LIKELIHOOD,
    GCV,
    L_CURVE,
    NUMBER
  }

  /**
   * A damping, with what the errors say.
   *
   * @param noise the estimated errors over those that weight the data; 1 if they were stated
   * @param goal the misfit that fits the errors, or the least that it is wise to seek
   * @param cautious whether the damping was raised so as not to ask too much of one step
   */
  record Choice(double damping, double noise, double goal, boolean cautious) {}

  /**
   * Chooses, taking as many steps of the solution as that needs.
   *
   * @param leastMisfit what one step of a non-linear method should not try to go below
   */
  Choice choose(Tradeoff tradeoff, boolean errorsStated, double leastMisfit) {
    tradeoff.settle(
        t -> {
          Choice choice = glance(t, errorsStated, leastMisfit);
          if (choice.cautious) {
            return choice.damping;
          }
          double needed = rule == Rule.L_CURVE ? choice.damping / 4 : choice.damping;
          boolean estimating = choice.goal > t.count();
          return estimating ? Math.min(needed, t.likeliest().point().damping()) : needed;
        });
    return glance(tradeoff, errorsStated, leastMisfit);
  }

  private Choice glance(Tradeoff tradeoff, boolean errorsStated, double leastMisfit) {
    Tradeoff.Point likeliest = tradeoff.likeliest().point();
    double variance = errorsStated ? 1 : Math.max(1, tradeoff.noiseVariance(likeliest));
    // Where errors are understated, fitting them would only fit the noise.
    double goal = Math.max(variance * tradeoff.count(), likeliest.misfit());
    double damping =
        switch (rule) {
          case ERRORS -> tradeoff.reaching(goal);
          case LIKELIHOOD -> likeliest.damping();
          case GCV -> tradeoff.crossValidated();
          case L_CURVE -> tradeoff.corner();
          case NUMBER -> number * Math.sqrt(variance);
        };
    double safe = leastMisfit > goal ? tradeoff.reaching(leastMisfit) : 0;
    return new Choice(Math.max(damping, safe), Math.sqrt(variance), goal, safe > damping);
  }
}
