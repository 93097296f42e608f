package org.ruinlab.symbolic.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruinlab.precision.InvalidInputException;

/**
 * How a table is laid out, judged from its first rows.
 *
 * @param header the names of the columns, or an empty list if there is no header
 * @param firstLine the first line that may hold data
 */
record Layout(char delimiter, List<String> header, int firstLine, int width) {
  static final int SAMPLE_ROWS = 400;
  private static final int TITLE_ROWS = 10;

  /** So many lines that count up by one before their comma are taken for numbered rows. */
  private static final int COUNTER_ROWS = 5;

  /** Finds the layout. A line that holds the name {@code wanted} is preferred as the header. */
  static Layout of(String text, String source, @Nullable String wanted) {
    char delimiter = delimiter(text, source, wanted);
    List<Row> rows = sample(text, delimiter, source);
    int width = usualWidth(rows);
    int first = 0;
    while (first < rows.size() && !isData(rows.get(first), width)) {
      first++;
    }
    Row header = header(rows, first, width, wanted);
    if (header == null) {
      if (first == rows.size()) {
        throw new InvalidInputException(source + " has no rows of numbers");
      }
      return new Layout(delimiter, List.of(), rows.get(first).line(), width);
    }
    List<String> names = new ArrayList<>(header.cells());
    if (names.size() == width - 1 && hasRowNames(text, rows, first)) {
      names.add(0, "");
    }
    return new Layout(delimiter, List.copyOf(names), header.line() + 1, names.size());
  }

  /** Tells whether R wrote the table, with quoted row names that have no name in the header. */
  private static boolean hasRowNames(String text, List<Row> rows, int first) {
    return first < rows.size()
        && text.lines()
            .skip(rows.get(first).line() - 1L)
            .limit(1)
            .allMatch(line -> line.startsWith("\"1\""));
  }

  private static boolean isData(Row row, int width) {
    return !row.isAllLabels() && row.filled() >= Math.min(2, width);
  }

  private static @Nullable Row header(
      List<Row> rows, int firstData, int width, @Nullable String wanted) {
    List<Row> above = rows.subList(0, firstData);
    if (wanted != null) {
      for (Row row : rows) {
        if (row.holds(wanted) && row.cells().size() >= width) {
          return row;
        }
      }
    }
    Row found = null;
    for (Row row : above) {
      boolean named = wanted != null && row.holds(wanted);
      boolean full = row.cells().size() >= width;
      boolean spoiltValue =
          width == 1 && found != null && row.cells().get(0).matches(".*\\d[.,]\\d.*");
      if (!spoiltValue
          && row.isAllLabels()
          && (named || full || row.filled() > 1 || found == null)) {
        found = row;
      }
    }
    if (width > 1 && (found == null || found.cells().size() == 1)) {
      // A title may hold a number, and so look like data.
      found =
          rows.stream()
              .limit(TITLE_ROWS)
              .filter(row -> row.isAllLabels() && row.filled() >= width)
              .findFirst()
              .orElse(found);
    }
    boolean title = found != null && found.cells().size() == 1 && width > 2;
    return title ? null : found;
  }

  private static char delimiter(String text, String source, @Nullable String wanted) {
    String top = text.lines().findFirst().orElse("").replace("\"", "");
    if (top.length() == "sep=;".length() && top.regionMatches(true, 0, "sep=", 0, 4)) {
      return top.charAt(4);
    }
    for (char candidate : new char[] {'\t', ';', '|'}) {
      if (splits(text, candidate, source)) {
        return candidate;
      }
    }
    if (splits(text, ',', source)) {
      return isOneColumn(text, source, wanted) ? Row.NO_DELIMITER : ',';
    }
    for (char padding : new char[] {'\t', ';', ','}) {
      if (text.lines().limit(SAMPLE_ROWS).anyMatch(line -> line.endsWith("" + padding))) {
        return padding;
      }
    }
    return Row.NO_DELIMITER;
  }

  private static boolean splits(String text, char delimiter, String source) {
    try {
      return usualWidth(sample(text, delimiter, source)) > 1;
    } catch (InvalidInputException unclosedQuote) {
      return delimiter == ',';
    }
  }

  /** Tells whether the commas of a file lie inside its numbers. */
  private static boolean isOneColumn(String text, String source, @Nullable String wanted) {
    List<Row> rows = sample(text, Row.NO_DELIMITER, source);
    List<String> numbers = new ArrayList<>();
    String header = null;
    for (Row row : rows) {
      String cell = row.cells().get(0);
      if (DecimalMark.isNumber(cell)) {
        numbers.add(cell);
      } else if (numbers.isEmpty()) {
        header = cell;
      }
    }
    if (2 * numbers.size() < rows.size() - 2 || numbers.isEmpty()) {
      return false;
    }
    if (header != null && header.contains(",")) {
      return wanted != null && Row.fold(header).equals(Row.fold(wanted));
    }
    if (header == null && countsUp(numbers)) {
      throw new InvalidInputException(
          source
              + ", line "
              + rows.get(0).line()
              + ": \""
              + numbers.get(0)
              + "\" is ambiguous: one number or two columns. Add a header line");
    }
    return true;
  }

  private static boolean countsUp(List<String> lines) {
    long previous = 0;
    for (int k = 0; k < lines.size(); k++) {
      String line = lines.get(k);
      if (!line.matches("\\d{1,15},.*")) {
        return false;
      }
      long counter = Long.parseLong(line.substring(0, line.indexOf(',')));
      if (k > 0 && counter != previous + 1) {
        return false;
      }
      previous = counter;
    }
    return lines.size() >= COUNTER_ROWS;
  }

  private static List<Row> sample(String text, char delimiter, String source) {
    List<Row> rows = new ArrayList<>();
    Row.scan(text, delimiter, source, row -> rows.add(row) && rows.size() < SAMPLE_ROWS);
    return rows;
  }

  /** Returns the commonest number of cells in the rows that hold values. */
  private static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 1;
    int most = 0;
    for (Row row : rows) {
      if (!row.isAllLabels()) {
        int count = counts.merge(row.cells().size(), 1, Integer::sum);
        if (count > most || (count == most && row.cells().size() > usual)) {
          most = count;
          usual = row.cells().size();
        }
      }
    }
    return usual;
  }
}
