package org.undertone.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the input of a timed command. Arguments: its kind, its path, and its sizes. */
public final class CommandInputs {
  private CommandInputs() {}

  public static void main(String[] arguments) throws IOException {
    Path path = Path.of(arguments[1]);
    int size = Integer.parseInt(arguments[2]);
    switch (arguments[0]) {
      case "dispersion" -> Files.write(path, CurveFiles.dispersion(size));
      case "hv" -> Files.write(path, CurveFiles.hv(size));
      case "grid" -> Files.write(path, CurveFiles.grid(size));
      case "picks" ->
          Files.write(path, new CrossHole(size, Integer.parseInt(arguments[3])).table());
      case "survey" -> SurveyFiles.write(path, size, Integer.parseInt(arguments[3]));
      default -> throw new IllegalArgumentException("No such kind of input: " + arguments[0]);
    }
  }
}
