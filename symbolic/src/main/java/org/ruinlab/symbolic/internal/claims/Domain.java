package org.ruinlab.symbolic.internal.claims;

import java.util.List;
import java.util.Random;
import org.ruinlab.symbolic.internal.evaluation.Binding;

/** The values of one range, once the earlier variables are known. A value is a row of bindings. */
interface Domain {
  /** Returns the number of values, or {@link Long#MAX_VALUE} if there is no counting them. */
  long size();

  /** Returns a value of a domain that can be counted. */
  List<Binding> get(long index);

  /**
   * Returns a value to try. Slots 0 and 1 are the ends, the next ones are where formulas tend to
   * fail, and the rest, like any negative slot, are random.
   */
  List<Binding> sample(int slot, Random random);

  /** Returns values that are simpler than the given one, simplest first. */
  List<List<Binding>> simplerThan(List<Binding> value);

  boolean contains(List<Binding> value);

  /** Returns 1 for a value that stands in for 0 or infinity, 2 for a minute one, and else 0. */
  default int extremity(List<Binding> value) {
    return 0;
  }

  /** Returns a less extreme value in place of an extreme one, and any other as it is. */
  default List<Binding> moderate(List<Binding> value) {
    return value;
  }

  /** Returns another value close by, if the domain is a continuum, and else the same. */
  default List<Binding> beside(List<Binding> value) {
    return value;
  }
}
