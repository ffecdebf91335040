package org.undertone.volume.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Steps;
import org.undertone.model.survey.Run;

/** {@code undertone demo-grid}: the sample grid's curves, their profiles and the volume. */
public final class GridDemo implements Operation {
  @Override
  public List<Input<?>> inputs() {
    return List.of();
  }

  @Override
  public Optional<String> defaultFolder() {
    return Optional.of("undertone-demo-grid");
  }

  @Override
  public Result run(RunContext context) {
    var steps = new Steps(context);
    Run curves = steps.run("sample-grid", 0.1, Map.of(), Map.of());
    Run profiles =
        steps.run(
            "invert-grid",
            0.8,
            Map.of("input", List.of(curves.getResults().get(0))),
            Map.of("lateral-smoothing", "4"));
    steps.run(
        "volume",
        0.1,
        Map.of("profiles", List.of(profiles.getResults().get(0))),
        Map.of("bedrock-vs", "600"));
    return steps.result();
  }
}
