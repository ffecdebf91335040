package org.undertone.core.table;

import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Item;

/**
 * A contribution to the {@code tables} extension point. It gives a bundle's own kinds of item the
 * Table view and export as CSV, through {@link Tables#of}.
 */
public interface TableProvider {
  /** Asked whenever the selection changes, so it must be quick. */
  boolean hasTable(Item item);

  /** Asked only of an item that {@link #hasTable}. */
  DataTable table(Item item);
}
