package org.ruinlab.symbolic.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.internal.Interruption;

/** The trimmed cells of a line that is not empty, without the empty cells at its end. */
record Row(int line, List<String> cells) {
  /** The delimiter of a table with one column; it does not occur in text. */
  static final char NO_DELIMITER = '\u001f';

  private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff0b-\\uff19]+");

  private static final Set<String> VALUE_WORDS =
      Set.of("na", "n/a", "n.a.", "nan", "null", "none", "nil", "inf", "infinity", "pi");

  /** Passes on each row, apart from empty ones and comments, while the visitor returns true. */
  static void scan(String text, char delimiter, String source, Predicate<Row> visitor) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        Interruption.check();
        Row row = of(line, record);
        if (!row.cells.isEmpty() && !row.isComment() && !visitor.test(row)) {
          return;
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(source + ", line " + line + ": a quote is never closed");
    }
  }

  private static Row of(int line, CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      cells.add(clean(cell));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Row(line, cells);
  }

  /** Drops invisible characters, and the marks that make a spreadsheet keep a number as text. */
  private static String clean(String cell) {
    String text = cell;
    for (int k = 0; k < cell.length(); k++) {
      if (cell.charAt(k) < ' ' || cell.charAt(k) > '~') {
        text = cell.replaceAll("[\\p{Cf}\\x1a]", "").replaceAll("[\\p{Z}\\s]+", " ");
        text =
            FULL_WIDTH
                .matcher(text)
                .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
        break;
      }
    }
    text = text.strip();
    if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1);
    }
    return text.startsWith("'") && DecimalMark.isNumber(text.substring(1))
        ? text.substring(1)
        : text;
  }

  /** Returns a name in the form in which names are compared. */
  static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_-]+", " ")
        .strip();
  }

  /** Tells whether a cell reads as a label, and not as a value, whether well or badly written. */
  static boolean isLabel(String cell) {
    if (DecimalMark.isNumber(cell) || VALUE_WORDS.contains(cell.toLowerCase(Locale.ROOT))) {
      return false;
    }
    if (cell.matches("#[A-Z/0]+[!?]?|(sqrt|exp|log|pi)[(*/].*")) {
      return false;
    }
    return cell.matches("[^\\p{N}]*\\p{L}.*|.*[ _]\\(?\\p{L}{3}.*");
  }

  boolean isAllLabels() {
    return cells.stream().allMatch(cell -> cell.isEmpty() || cell.equals("#") || isLabel(cell));
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  boolean holds(String name) {
    return cells.stream().anyMatch(cell -> fold(cell).equals(fold(name)));
  }

  private boolean isComment() {
    String first = cells.get(0);
    return first.startsWith("# ")
        || first.startsWith("##")
        || first.startsWith("```")
        || (first.equals("#") && cells.size() == 1);
  }
}
