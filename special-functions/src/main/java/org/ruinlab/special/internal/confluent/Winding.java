package org.ruinlab.special.internal.confluent;

import java.util.ArrayList;
import java.util.List;

/**
 * The crossings that a path has made of two cuts, which run leftwards from 0 and from z, less those
 * that it has undone. Two paths with the same ends can be deformed into each other exactly when
 * these are the same.
 *
 * @param crossings 1 for the cut from 0 and 2 for that from z; negative if crossed upwards
 */
record Winding(List<Integer> crossings) {
  static final Winding NONE = new Winding(List.of());

  /**
   * Returns the winding after a straight edge, which crosses each cut downwards (1), upwards (−1)
   * or not (0).
   *
   * @param endIsHigher whether the cut from z is the upper one; either answer serves for a real z
   */
  Winding after(int ofOrigin, int ofEnd, boolean endIsHigher) {
    return ofEnd > 0 == endIsHigher
        ? then(2 * ofEnd).then(ofOrigin)
        : then(ofOrigin).then(2 * ofEnd);
  }

  private Winding then(int crossing) {
    if (crossing == 0) {
      return this;
    }
    List<Integer> next = new ArrayList<>(crossings);
    if (!next.isEmpty() && next.get(next.size() - 1) == -crossing) {
      next.remove(next.size() - 1);
    } else {
      next.add(crossing);
    }
    return new Winding(next);
  }

  /** Returns the anticlockwise turns around 0. */
  int aroundOrigin() {
    return turns(1);
  }

  /** Returns the anticlockwise turns around z. */
  int aroundEnd() {
    return turns(2);
  }

  private int turns(int cut) {
    return crossings.stream().filter(k -> Math.abs(k) == cut).mapToInt(Integer::signum).sum();
  }
}
