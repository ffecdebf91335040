package org.undertone.core.operation;

import java.util.ArrayList;
import java.util.List;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Item;

/** What an operation made. Its figures follow from the items. */
public final class Result {
  private final List<Item> items = new ArrayList<>();
  private final List<DataTable> tables = new ArrayList<>();
  private final Summary summary = new Summary();

  /** Takes the table that the command line prints. */
  public Result(DataTable mainTable) {
    tables.add(mainTable);
  }

  public Result addItems(List<? extends Item> made) {
    items.addAll(made);
    return this;
  }

  public Result addTable(DataTable table) {
    tables.add(table);
    return this;
  }

  /** To be filled in. */
  public Summary summary() {
    return summary;
  }

  List<Item> items() {
    return items;
  }

  List<DataTable> tables() {
    return tables;
  }
}
