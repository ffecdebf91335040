package org.undertone.cli.tests;

import static org.undertone.cli.tests.Outcome.number;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVRecord;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.io.Imports;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.RunMonitor;
import org.undertone.core.setting.Settings;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.traveltime.Picks;

/** A run of {@code tomography} with settings in pairs of name and value, and its tables. */
record TomographyRun(Run run) {
  static TomographyRun of(Path picks, String... settings) {
    Map<String, String> texts = new HashMap<>();
    for (int k = 0; k < settings.length; k += 2) {
      texts.put(settings[k], settings[k + 1]);
    }
    List<Item> items = List.copyOf(Imports.read(picks, Picks.class, warning -> {}));
    var invocation =
        new Invocation(
            ExtensionPoint.OPERATIONS.find("tomography").orElseThrow(),
            Map.of("picks", items),
            new Settings(texts));
    return new TomographyRun(invocation.run(new RunMonitor() {}, List.of()));
  }

  JsonObject summary() {
    return JsonParser.parseString(run.getSummary()).getAsJsonObject();
  }

  double get(String key) {
    return summary().get(key).getAsDouble();
  }

  List<CSVRecord> table(String name) throws IOException {
    var out = new ByteArrayOutputStream();
    Tables.writeCsv(
        run.getTables().stream()
            .filter(table -> table.getName().equals(name))
            .findFirst()
            .orElseThrow(),
        out);
    return new Outcome(0, out.toString(StandardCharsets.UTF_8), "").table();
  }

  List<CSVRecord> cells() throws IOException {
    return table("section");
  }

  double mean(String column, Predicate<CSVRecord> where) throws IOException {
    return cells().stream()
        .filter(where)
        .mapToDouble(cell -> number(cell, column))
        .average()
        .orElseThrow();
  }

  /** The cells between two heights that rays cross. */
  static Predicate<CSVRecord> between(double lowest, double highest) {
    return cell ->
        number(cell, "y_m") > lowest
            && number(cell, "y_m") < highest
            && number(cell, "coverage_m") > 0;
  }
}
