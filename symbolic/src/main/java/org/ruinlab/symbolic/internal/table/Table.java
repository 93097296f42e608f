package org.ruinlab.symbolic.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.symbolic.internal.TextFiles;

/**
 * A table read from delimited text: commas, semicolons, tabs or bars; with or without a title and a
 * header; empty rows and comments left out. Rows and columns count from 0.
 */
public final class Table {
  private final String source;
  private final Layout layout;

  /** All cells, row by row, in one buffer: a million rows cost little more than their text. */
  private final StringBuilder cells = new StringBuilder();

  private int[] cellEnds = new int[1];
  private int[] lines = new int[1];
  private int rows;

  private Table(String text, String source, @Nullable String wanted) {
    this.source = source;
    this.layout = Layout.of(text, source, wanted);
    Row.scan(text, layout.delimiter(), source, this::add);
    if (rows == 0) {
      throw new InvalidInputException(source + " has no rows of numbers");
    }
  }

  /**
   * Reads a file. The name of a column that is {@code wanted}, if any, helps to find the header.
   */
  public static Table read(Path file, @Nullable String wanted) {
    return parse(TextFiles.read(file), file.toString(), wanted);
  }

  /** Reads decoded text, which messages call {@code source}. */
  public static Table parse(String text, String source, @Nullable String wanted) {
    return new Table(text, source, wanted);
  }

  private boolean add(Row row) {
    if (row.line() < layout.firstLine()) {
      return true;
    }
    int width = width();
    if (row.cells().size() > width) {
      throw new InvalidInputException(
          source
              + ", line "
              + row.line()
              + ": "
              + row.cells().size()
              + " cells, where the table has "
              + width
              + (layout.delimiter() == ',' ? ". Put numbers that hold commas in quotes" : ""));
    }
    if (rows == lines.length) {
      lines = Arrays.copyOf(lines, 2 * rows);
    }
    if (cellEnds.length <= (rows + 1) * width) {
      cellEnds = Arrays.copyOf(cellEnds, lines.length * width + 1);
    }
    for (int column = 0; column < width; column++) {
      cells.append(column < row.cells().size() ? row.cells().get(column) : "");
      cellEnds[rows * width + column + 1] = cells.length();
    }
    lines[rows++] = row.line();
    return true;
  }

  /** Returns the names of the columns as written, or an empty list if the table has no header. */
  public List<String> header() {
    return layout.header();
  }

  /** Returns the number of columns. */
  public int width() {
    return layout.width();
  }

  /** Returns the number of rows of data. */
  public int rowCount() {
    return rows;
  }

  /** Returns the trimmed text of a cell. */
  public String cell(int row, int column) {
    int index = row * width() + column;
    return cells.substring(cellEnds[index], cellEnds[index + 1]);
  }

  /** Returns an error that names the file and the line of a row. */
  public InvalidInputException error(int row, String message) {
    return new InvalidInputException(source + ", line " + lines[row] + ": " + message);
  }

  /** Returns the column of a name, in any letter case if none matches exactly, or else −1. */
  public int find(String name) {
    List<Integer> found = matching(name::equals);
    if (found.isEmpty()) {
      found = matching(other -> Row.fold(other).equals(Row.fold(name)));
    }
    if (found.size() > 1) {
      throw new InvalidInputException(
          source
              + ", line "
              + (layout.firstLine() - 1)
              + ": \""
              + name
              + "\" is ambiguous: columns "
              + (found.get(0) + 1)
              + " and "
              + (found.get(1) + 1)
              + " both have that name");
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Returns the column of a name. The one column of a table without a header has every name. */
  public int column(String name) {
    int column = header().isEmpty() && width() == 1 ? 0 : find(name);
    if (column < 0) {
      throw new InvalidInputException(source + " has no column \"" + name + "\": " + describe());
    }
    return column;
  }

  /** Returns the only column, or the only one with a number in its first rows. */
  public int onlyColumn() {
    List<Integer> numeric = new ArrayList<>();
    for (int column = 0; column < width(); column++) {
      if (width() == 1 || holdsNumbers(column)) {
        numeric.add(column);
      }
    }
    if (numeric.size() != 1) {
      throw new InvalidInputException("say which column of " + source + " to read: " + describe());
    }
    return numeric.get(0);
  }

  /** Returns a column as numbers, with the given decimal mark, or if null the one that it shows. */
  public NumberColumn numbers(int column, @Nullable DecimalMark mark) {
    return new NumberColumn(this, column, mark);
  }

  private boolean holdsNumbers(int column) {
    return IntStream.range(0, Math.min(rows, Layout.SAMPLE_ROWS))
        .anyMatch(row -> DecimalMark.isNumber(cell(row, column)));
  }

  char delimiter() {
    return layout.delimiter();
  }

  private List<Integer> matching(Predicate<String> test) {
    List<Integer> found = new ArrayList<>();
    for (int column = 0; column < header().size(); column++) {
      if (test.test(header().get(column))) {
        found.add(column);
      }
    }
    return found;
  }

  private String describe() {
    return header().isEmpty()
        ? "it has " + width() + " columns and no header"
        : "its columns are " + String.join(", ", header());
  }
}
