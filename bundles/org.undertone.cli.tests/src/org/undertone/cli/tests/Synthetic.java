package org.undertone.cli.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.apache.commons.csv.CSVRecord;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.table.Tables;

/** Writes models, and the noisy curves that the forward commands give for them. */
final class Synthetic {
  private final Path folder;
  private final SplittableRandom random;
  private int files;

  Synthetic(Path folder, long seed) {
    this.folder = folder;
    random = new SplittableRandom(seed);
  }

  Path text(String text) throws IOException {
    return Files.writeString(folder.resolve("file" + ++files + ".csv"), text);
  }

  Path model(LayerStack stack) throws IOException {
    var out = new ByteArrayOutputStream();
    Tables.writeCsv(Tables.of(LayeredModels.of("", stack)).orElseThrow(), out);
    return text(out.toString(StandardCharsets.UTF_8));
  }

  /**
   * One column of what a command prints, with Gaussian noise and errors as shares of the exact
   * values.
   */
  Path curve(String column, double noise, double error, Object... command) throws IOException {
    var text = new StringBuilder("frequency_hz," + column + ",sigma\n");
    for (CSVRecord row : Outcome.of(command).table()) {
      double exact = Outcome.number(row, column);
      text.append(
          row.get("frequency_hz")
              + ","
              + exact * (1 + noise * random.nextGaussian())
              + ","
              + exact * error
              + "\n");
    }
    return text(text.toString());
  }
}
