package org.ruinlab.cli.internal.plot;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.symbolic.internal.syntax.Located;

/** Counts the points that are left out, and keeps the first of each kind for a message. */
final class Omissions {
  private final Map<Gap, Integer> counts = new EnumMap<>(Gap.class);
  private final Map<Gap, String> firsts = new EnumMap<>(Gap.class);

  /** Notes a coordinate. One that shows the formula to be of the wrong kind is an error. */
  void note(Coordinate coordinate, Supplier<String> where) {
    Gap gap = coordinate.gap();
    if (gap == null) {
      return;
    }
    if (counts.merge(gap, 1, Integer::sum) == 1) {
      String cause = coordinate.cause() == null ? "" : ": " + Located.reasonOf(coordinate.cause());
      firsts.put(gap, "at " + where.get() + ", " + gap.reason + cause);
    }
    if (gap == Gap.COMPLEX || gap == Gap.NOT_A_NUMBER) {
      throw new InvalidInputException(String.valueOf(firsts.get(gap)));
    }
  }

  boolean has(Gap gap) {
    return counts.containsKey(gap);
  }

  List<String> warnings() {
    List<String> lines = new ArrayList<>();
    counts.forEach(
        (gap, count) ->
            lines.add(
                (count == 1 ? "1 point is left out: " : count + " points are left out; the first: ")
                    + firsts.get(gap)));
    return lines;
  }

  /** Returns the failure of a plot of which no point is left. */
  RuntimeException nothingToDraw() {
    String message = "there is nothing to draw: " + String.join("; ", firsts.values());
    return has(Gap.REFUSED) || has(Gap.TOO_LARGE)
        ? new RefusalException(message)
        : new InvalidInputException(message);
  }
}
