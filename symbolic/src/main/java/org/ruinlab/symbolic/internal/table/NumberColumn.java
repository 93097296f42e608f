package org.ruinlab.symbolic.internal.table;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.internal.Interruption;

/**
 * A column read as numbers. Its decimal mark is the one that some cell proves, as 0,5 or 1,234.5
 * do. Failing that, a point is decimal in a comma-separated file and a comma in a
 * semicolon-separated one. Otherwise a cell like 1.234 is ambiguous, which is an error.
 */
public final class NumberColumn {
  private static final int MAX_SHOWN = 40;

  private final Table table;
  private final int column;
  private final DecimalMark mark;

  NumberColumn(Table table, int column, @Nullable DecimalMark given) {
    this.table = table;
    this.column = column;
    this.mark = given == null ? detect(table, column) : given;
  }

  /** Returns a cell as a plain decimal like -1234.50e-3, or unchanged if it is no number. */
  public String text(int row) {
    String cell = table.cell(row, column);
    String plain = mark.read(cell);
    return plain == null ? cell : plain;
  }

  /** Returns a cell's exact value, with its trailing zeros, or an error that names the line. */
  public BigDecimal value(int row) {
    String cell = table.cell(row, column);
    String plain = mark.read(cell);
    if (plain == null) {
      throw table.error(
          row, cell.isEmpty() ? "the cell is empty" : quote(cell) + " is not a number");
    }
    return new BigDecimal(plain);
  }

  private static DecimalMark detect(Table table, int column) {
    int point = -1;
    int comma = -1;
    int open = -1;
    boolean shortInteger = false;
    for (int row = 0; row < table.rowCount(); row++) {
      Interruption.check();
      String cell = table.cell(row, column);
      String withPoint = DecimalMark.POINT.read(cell);
      String withComma = DecimalMark.COMMA.read(cell);
      if (withPoint == null) {
        comma = comma < 0 && withComma != null ? row : comma;
      } else if (withComma == null) {
        point = point < 0 ? row : point;
      } else if (withPoint.equals(withComma)) {
        shortInteger |= withPoint.length() == 3;
      } else if (open < 0) {
        open = row;
      }
    }
    if (point >= 0 && comma >= 0) {
      int first = Math.min(point, comma);
      int second = Math.max(point, comma);
      throw table.error(
          second,
          quote(table.cell(second, column))
              + " and "
              + quote(table.cell(first, column))
              + " above it have different decimal marks, so the column is ambiguous");
    }
    if (point >= 0 || comma >= 0 || open < 0) {
      return comma >= 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    return byConvention(table, column, open, shortInteger);
  }

  /**
   * Decides a column of cells like 1,234. One like 950 among them hints that they are thousands.
   */
  private static DecimalMark byConvention(Table table, int column, int row, boolean shortInteger) {
    String cell = table.cell(row, column);
    boolean hasComma = cell.contains(",");
    if (table.delimiter() == ',' && (!hasComma || shortInteger)) {
      return DecimalMark.POINT;
    }
    if (table.delimiter() == ';' && hasComma != shortInteger) {
      return DecimalMark.COMMA;
    }
    throw table.error(
        row,
        quote(cell)
            + " is ambiguous: it is "
            + DecimalMark.POINT.read(cell)
            + " with a decimal point and "
            + DecimalMark.COMMA.read(cell)
            + " with a decimal comma. Name the decimal mark, or write one cell with another number"
            + " of decimals");
  }

  static String quote(String cell) {
    return "\"" + (cell.length() > MAX_SHOWN ? cell.substring(0, MAX_SHOWN) + "…" : cell) + "\"";
  }
}
