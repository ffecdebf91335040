package org.undertone.numerics.rays;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A matrix kept as the entries of each row that are not zero. Immutable. */
public final class SparseMatrix {
  private final int columns;
  private final int[] starts;
  private final int[] places;
  private final double[] values;

  private SparseMatrix(int columns, int[] starts, int[] places, double[] values) {
    this.columns = columns;
    this.starts = starts;
    this.places = places;
    this.values = values;
  }

  /** Makes a matrix row by row. */
  public static final class Builder {
    private final int columns;

    /** One more than the entry in which each column last had a value. */
    private final int[] seen;

    private int[] starts = new int[16];
    private int[] places = new int[64];
    private double[] values = new double[64];
    private int rows;
    private int size;

    public Builder(int columns) {
      this.columns = columns;
      seen = new int[columns];
    }

    /** Adds to an element of the current row. */
    public Builder add(int column, double value) {
      if (seen[column] > starts[rows]) {
        values[seen[column] - 1] += value;
      } else if (value != 0) {
        if (size == places.length) {
          places = Arrays.copyOf(places, size + size / 2);
          values = Arrays.copyOf(values, places.length);
        }
        places[size] = column;
        values[size++] = value;
        seen[column] = size;
      }
      return this;
    }

    /** Finishes the current row, which may be empty. */
    public Builder endRow() {
      if (rows + 2 > starts.length) {
        starts = Arrays.copyOf(starts, 2 * starts.length);
      }
      starts[++rows] = size;
      return this;
    }

    public SparseMatrix build() {
      return new SparseMatrix(
          columns,
          Arrays.copyOf(starts, rows + 1),
          Arrays.copyOf(places, starts[rows]),
          Arrays.copyOf(values, starts[rows]));
    }
  }

  /** The matrix with these rows, of which there is at least one. */
  public static SparseMatrix of(double[]... rows) {
    var builder = new Builder(rows[0].length);
    for (double[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        builder.add(j, row[j]);
      }
      builder.endRow();
    }
    return builder.build();
  }

  public int rows() {
    return starts.length - 1;
  }

  public int columns() {
    return columns;
  }

  /**
   * A row's entries are those from its start up to the next row's; {@code row} may be the count.
   */
  public int start(int row) {
    return starts[row];
  }

  public int column(int entry) {
    return places[entry];
  }

  public double value(int entry) {
    return values[entry];
  }

  /** One row, as a matrix. */
  public SparseMatrix row(int row) {
    return new SparseMatrix(
        columns,
        new int[] {0, starts[row + 1] - starts[row]},
        Arrays.copyOfRange(places, starts[row], starts[row + 1]),
        Arrays.copyOfRange(values, starts[row], starts[row + 1]));
  }

  /** The product of one row and a vector. */
  public double rowTimes(int row, double[] x) {
    double sum = 0;
    for (int k = starts[row], end = starts[row + 1]; k < end; k++) {
      sum += values[k] * x[places[k]];
    }
    return sum;
  }

  /** Adds a multiple of one row to a vector. */
  public void addRow(int row, double factor, double[] sum) {
    for (int k = starts[row], end = starts[row + 1]; k < end; k++) {
      sum[places[k]] += factor * values[k];
    }
  }

  public double[] times(double[] x) {
    double[] product = new double[rows()];
    Arrays.setAll(product, row -> rowTimes(row, x));
    return product;
  }

  public double[] transposeTimes(double[] y) {
    double[] product = new double[columns];
    for (int row = 0; row < rows(); row++) {
      addRow(row, y[row], product);
    }
    return product;
  }

  /** With each row multiplied by its factor, such as one over a standard error. */
  public SparseMatrix scaleRows(double[] factors) {
    double[] scaled = new double[values.length];
    for (int row = 0; row < rows(); row++) {
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        scaled[k] = values[k] * factors[row];
      }
    }
    return new SparseMatrix(columns, starts, places, scaled);
  }

  /** With each column multiplied by its factor. */
  public SparseMatrix scaleColumns(double[] factors) {
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, k -> values[k] * factors[places[k]]);
    return new SparseMatrix(columns, starts, places, scaled);
  }

  public SparseMatrix scale(double factor) {
    return map(value -> value * factor);
  }

  /** With a function applied to each entry; the elements that have none stay zero. */
  public SparseMatrix map(DoubleUnaryOperator function) {
    return new SparseMatrix(columns, starts, places, Arrays.stream(values).map(function).toArray());
  }

  /** The rows of each matrix in turn; there is at least one, and all have the same columns. */
  public static SparseMatrix stack(List<SparseMatrix> parts) {
    int[] starts = new int[parts.stream().mapToInt(SparseMatrix::rows).sum() + 1];
    int[] places = new int[parts.stream().mapToInt(part -> part.places.length).sum()];
    double[] values = new double[places.length];
    int rows = 0;
    for (SparseMatrix part : parts) {
      int offset = starts[rows];
      System.arraycopy(part.places, 0, places, offset, part.places.length);
      System.arraycopy(part.values, 0, values, offset, part.values.length);
      for (int row = 1; row <= part.rows(); row++) {
        starts[++rows] = offset + part.starts[row];
      }
    }
    return new SparseMatrix(parts.get(0).columns, starts, places, values);
  }

  /** Of a matrix of rays, their lengths. */
  public double[] rowSums() {
    double[] ones = new double[columns];
    Arrays.fill(ones, 1);
    return times(ones);
  }

  /** Of a matrix of rays, the coverage: the length of ray in each cell. */
  public double[] columnSums() {
    double[] ones = new double[rows()];
    Arrays.fill(ones, 1);
    return transposeTimes(ones);
  }

  /** Of a matrix of rays, the number that cross each cell. */
  public double[] columnCounts() {
    return map(value -> value == 0 ? 0 : 1).columnSums();
  }

  public double[][] toDense() {
    double[][] dense = new double[rows()][columns];
    for (int row = 0; row < rows(); row++) {
      addRow(row, 1, dense[row]);
    }
    return dense;
  }
}
