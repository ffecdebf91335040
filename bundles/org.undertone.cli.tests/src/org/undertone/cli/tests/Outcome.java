package org.undertone.cli.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.undertone.cli.internal.Cli;

/** What a command printed, and its exit code. */
record Outcome(int code, String out, String err) {
  /** Runs a command, with each argument as its text. */
  static Outcome of(Object... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int code =
        new Cli(out, new PrintStream(err, true, UTF_8))
            .run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Outcome(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  List<CSVRecord> table() throws IOException {
    assertEquals(0, code, err);
    return parse(out);
  }

  JsonObject json() {
    assertEquals(0, code, err);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  static List<CSVRecord> read(Path file) throws IOException {
    return parse(Files.readString(file));
  }

  static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  static double[] column(List<CSVRecord> rows, String column) {
    return rows.stream().mapToDouble(row -> number(row, column)).toArray();
  }

  private static List<CSVRecord> parse(String text) throws IOException {
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.getRecords();
    }
  }
}
