package org.ruinlab.symbolic.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruinlab.core.internal.law.Empirical;
import org.ruinlab.precision.internal.Interruption;

/** Reads a column of losses, each of which must be a positive number. */
public final class Losses {
  /** A row with such a label summarises the others, and would pass for a huge loss. */
  private static final Set<String> SUMMARIES =
      Set.of(
          "total",
          "totals",
          "grand total",
          "subtotal",
          "sum",
          "mean",
          "average",
          "summe",
          "gesamt",
          "i alt",
          "totaal",
          "totale");

  private static final int LONGEST_SUMMARY = 12;

  /** The sum of fewer losses than these may equal the next one by chance. */
  private static final int FEWEST_SUMMED = 6;

  private Losses() {}

  /** Returns the losses in a column, with the given decimal mark or else the one that it shows. */
  public static List<BigDecimal> read(Table table, int column, @Nullable DecimalMark mark) {
    NumberColumn numbers = table.numbers(column, mark);
    List<BigDecimal> losses = new ArrayList<>(table.rowCount());
    for (int row = 0; row < table.rowCount(); row++) {
      Interruption.check();
      for (int other = 0; other < table.width(); other++) {
        if (isSummary(table.cell(row, other)) && !isCategory(table, row, other)) {
          throw table.error(
              row,
              "the row "
                  + NumberColumn.quote(table.cell(row, other))
                  + " is a summary, not a loss: remove it");
        }
      }
      BigDecimal loss = numbers.value(row);
      if (loss.signum() <= 0) {
        throw table.error(
            row,
            "a loss must be a positive number, not " + NumberColumn.quote(table.cell(row, column)));
      }
      if (!Empirical.fits(loss)) {
        throw table.error(
            row, "the loss is past the limit of " + Empirical.DIGIT_LIMIT + " digits");
      }
      losses.add(loss);
    }
    int last = losses.size() - 1;
    if (last >= FEWEST_SUMMED
        && losses.stream()
                .limit(last)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .compareTo(losses.get(last))
            == 0) {
      throw table.error(
          last,
          "this is the sum of the losses above it: remove it if it is a total, or else move it up");
    }
    return losses;
  }

  /** Tells whether "total" is one value of a column among others, as for a total loss. */
  private static boolean isCategory(Table table, int row, int column) {
    return column > 0 && !table.cell(row, 0).isEmpty();
  }

  private static boolean isSummary(String cell) {
    return !cell.isEmpty()
        && cell.length() <= LONGEST_SUMMARY
        && Character.isLetter(cell.charAt(0))
        && SUMMARIES.contains(cell.toLowerCase(Locale.ROOT).replace(":", ""));
  }
}
