package org.undertone.report.internal.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Column;
import org.undertone.model.survey.DataTable;
import org.undertone.report.internal.document.Block;
import org.undertone.report.internal.document.Block.Fact;
import org.undertone.report.internal.document.Block.Facts;
import org.undertone.report.internal.document.Block.Heading;
import org.undertone.report.internal.document.Block.Notice;
import org.undertone.report.internal.document.Block.Paragraph;
import org.undertone.report.internal.document.Block.Table;
import org.undertone.report.internal.document.Document.Section;

/** One run: what it did, what it warned of, and its figures, tables and summary. */
final class RunSection {
  /** Of a longer table only the beginning is printed, and none if it has been drawn. */
  private static final int MOST_ROWS = 60;

  private static final int MOST_CELLS = 450;
  private static final int EXCERPT_ROWS = 12;
  private static final int MOST_COLUMNS = 24;
  private static final int LEAST_FOLDED_ROWS = 16;
  private static final int MOST_FOLDED_COLUMNS = 3;
  private static final int MOST_INPUTS = 10;

  private RunSection() {}

  /** The notices are what the whole report knows about it. */
  static Section of(Analysis analysis, List<Block> notices, List<Block> figures, boolean drawn) {
    List<Block> blocks = new ArrayList<>(List.of(new Paragraph(introduction(analysis))));
    blocks.addAll(notices);
    List<String> warnings = analysis.warnings();
    if (!warnings.isEmpty()) {
      blocks.add(new Notice(warnings.size() > 1 ? "Warnings" : "Warning", warnings));
    }
    Values summary = analysis.summary();
    Optional<DataTable> sesame = analysis.table("sesame").filter(table -> summary.has("a0"));
    if (sesame.isPresent()) {
      blocks.addAll(HvQuality.tables(summary, sesame.get()));
      blocks.addAll(figures);
      return new Section(analysis.title(), blocks);
    }
    blocks.addAll(figures);
    List<Block> ground = new Ground(analysis).tables();
    blocks.addAll(ground);
    if (ground.isEmpty()) {
      Tables.of(analysis.run())
          .filter(table -> Tables.rowCount(table) > 0)
          .filter(table -> !drawn || isShort(table))
          .ifPresent(table -> blocks.add(folded(mainTable(table))));
    }
    summary.listKeys().stream()
        .filter(key -> !key.endsWith("_classes"))
        .forEach(key -> blocks.add(parts(key, summary.parts(key))));
    if (!summary.keys().isEmpty()) {
      blocks.add(new Heading("In numbers"));
      blocks.add(
          new Facts(
              summary.keys().stream()
                  .map(key -> new Fact(Words.label(key), summary.text(key)))
                  .toList()));
    }
    return new Section(analysis.title(), blocks);
  }

  private static String introduction(Analysis analysis) {
    List<String> inputs =
        analysis.run().getInputs().stream()
            .map(input -> input.getItem() == null ? input.getItemName() : input.getItem().getName())
            .map(Words::orNone)
            .toList();
    return analysis
            .operation()
            .map(operation -> asSentence(operation.description()))
            .orElse(
                "This was made by the plug-in "
                    + analysis.run().getPlugin()
                    + ", which is not installed, so its own figures are missing.")
        + (inputs.isEmpty() ? "" : " It used " + Words.list(inputs, MOST_INPUTS) + ".");
  }

  /** An operation's description usually begins with its verb. */
  private static String asSentence(String description) {
    return description.matches("(?s)[A-Z][a-z]+s[ ,].*")
        ? "This step " + Character.toLowerCase(description.charAt(0)) + description.substring(1)
        : description;
  }

  private static boolean isShort(DataTable table) {
    int rows = Tables.rowCount(table);
    return rows <= MOST_ROWS && rows * table.getColumns().size() <= MOST_CELLS;
  }

  private static Table mainTable(DataTable table) {
    int rows = Tables.rowCount(table);
    int shown = rows <= MOST_ROWS ? rows : EXCERPT_ROWS;
    List<Column> columns = table.getColumns().stream().limit(MOST_COLUMNS).toList();
    List<DoubleFunction<String>> formats =
        columns.stream().map(column -> format(column, shown)).toList();
    return new Table(
        Words.label(Words.orNone(table.getName()).replace('-', '_'))
            + Words.excerpt(shown, rows, "rows")
            + Words.excerpt(columns.size(), table.getColumns().size(), "columns")
            + ".",
        columns.stream().map(column -> Words.label(Words.orNone(column.getName()))).toList(),
        IntStream.range(0, shown)
            .mapToObj(
                row ->
                    IntStream.range(0, columns.size())
                        .mapToObj(i -> Tables.cell(columns.get(i), row, formats.get(i)))
                        .toList())
            .toList());
  }

  /** A long, narrow table as two halves side by side. */
  private static Table folded(Table table) {
    List<List<String>> rows = table.rows();
    int columns = table.headings().size();
    if (rows.size() < LEAST_FOLDED_ROWS || columns > MOST_FOLDED_COLUMNS) {
      return table;
    }
    int half = (rows.size() + 1) / 2;
    List<String> blank = Collections.nCopies(columns, "");
    return new Table(
        table.caption(),
        beside(table.headings(), table.headings()),
        IntStream.range(0, half)
            .mapToObj(i -> beside(rows.get(i), i + half < rows.size() ? rows.get(i + half) : blank))
            .toList());
  }

  private static List<String> beside(List<String> left, List<String> right) {
    return Stream.of(left, List.of(""), right).flatMap(List::stream).toList();
  }

  private static DoubleFunction<String> format(Column column, int rows) {
    return Words.columnFormat(column.getNumbers().stream().limit(rows).toArray());
  }

  private static Table parts(String key, List<Values> parts) {
    List<String> keys =
        parts.stream()
            .flatMap(part -> part.keys().stream())
            .distinct()
            .limit(MOST_COLUMNS)
            .toList();
    List<Values> shown = parts.stream().limit(MOST_ROWS).toList();
    return new Table(
        Words.label(key) + Words.excerpt(shown.size(), parts.size(), "rows") + ".",
        keys.stream().map(Words::label).toList(),
        shown.stream().map(part -> keys.stream().map(part::text).toList()).toList());
  }
}
