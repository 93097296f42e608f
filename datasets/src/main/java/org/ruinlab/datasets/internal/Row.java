package org.ruinlab.datasets.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** One line of a dataset, as text: the inputs, and those result columns that are not empty. */
public record Row(List<String> inputs, Map<Column, String> cells) {
  /** The columns that follow the inputs, in their order in the file. */
  public enum Column {
    VALUE,
    DOUBLE,
    STATUS,
    METHOD,
    IMAG,
    IMAG_DOUBLE,
    STANDARD_ERROR,
    ERROR;

    private final String title = name().toLowerCase(Locale.ROOT);

    @Override
    public String toString() {
      return title;
    }
  }

  static final String FAILED = "failed";

  static Row failure(List<String> inputs, String reason) {
    Map<Column, String> cells = new EnumMap<>(Column.class);
    cells.put(Column.STATUS, FAILED);
    String line = reason.strip().replaceAll("[\\s\\p{Cntrl}]+", " ");
    cells.put(Column.ERROR, startsLikeSpreadsheetFormula(line) ? "error: " + line : line);
    return new Row(inputs, cells);
  }

  static boolean startsLikeSpreadsheetFormula(String text) {
    return !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0;
  }

  public String get(Column column) {
    return cells.getOrDefault(column, "");
  }

  public boolean failed() {
    return get(Column.STATUS).equals(FAILED);
  }

  /** Returns the inputs as {@code a=1.5, u=2}. */
  public String place(List<String> names) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("the only row");
    for (int i = 0; i < names.size(); i++) {
      text.add(names.get(i) + "=" + inputs.get(i));
    }
    return text.toString();
  }
}
