package org.ruinlab.proofs.soak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Example;
import net.jqwik.api.Tag;
import org.ruinlab.precision.Arithmetic;
import org.ruinlab.precision.Backend;
import org.ruinlab.precision.Backends;
import org.ruinlab.precision.Ball;
import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Result;
import org.ruinlab.precision.Status;
import org.ruinlab.proofs.soak.Outcome.Kind;

/**
 * Compares routes, backends, and digits with more digits, over random models. A disagreement, a
 * crash or a hang fails it, and so does a refusal of ordinary parameters. Refusals of extreme ones,
 * and slow answers, are printed. Each line that it prints holds a formula for {@code ruinlab eval}.
 */
@Tag("soak")
class SoakProperties {
  private static final long SEED = Long.getLong("soak.seed", 1);
  private static final int FIRST = Integer.getInteger("soak.first", 0);
  private static final int TRIALS = Integer.getInteger("soak.trials", 1000);
  private static final int PATIENCE = Integer.getInteger("soak.patience", 30);

  private static final int TRIALS_PER_SUMMARY = 50;
  private static final int PANJER_DIGITS = 3;
  private static final int DOUBLE_DIGITS = 6;

  /** A forced route or another backend may be unsuited, and gets this share of the patience. */
  private static final double SHARE_OF_OTHERS = 0.15;

  private final List<String> faults = new ArrayList<>();
  private final Map<String, Integer> counts = new TreeMap<>();
  private int index;

  @Example
  void routesBackendsAndDigitsAgree() throws InterruptedException {
    for (index = FIRST; index < FIRST + TRIALS; index++) {
      run(Trial.of(SEED, index));
      if ((index + 1) % TRIALS_PER_SUMMARY == 0 || index + 1 == FIRST + TRIALS) {
        System.out.println("after trial " + index + ": " + counts);
      }
    }
    assertEquals(List.of(), faults);
    assertTrue(counts.containsKey("agreements"), "nothing was compared");
  }

  private void run(Trial trial) throws InterruptedException {
    String formula = trial.formula();
    int digits = trial.digits();
    Outcome first = Outcome.of(formula, digits, Backends.ball(), PATIENCE);
    counts.merge(first.kind().toString(), 1, Integer::sum);
    if (first.kind() != Kind.VALUE) {
      boolean fault = isBroken(first) || (first.kind() == Kind.REFUSED && !trial.extreme());
      report(fault, first.kind() + " " + describe(formula, digits, Backends.ball(), first));
      return;
    }
    compare(trial, first, formula, digits + digits / 2 + 8, Backends.ball());
    for (String other : trial.others()) {
      compare(
          trial, first, other, other.contains("panjer") ? PANJER_DIGITS : digits, Backends.ball());
    }
    Backend<?> backend = Backends.all().get(index / 2 % Backends.all().size());
    if (index % 2 == 0 && !backend.equals(Backends.ball())) {
      boolean narrow = backend.name().equals("double");
      compare(trial, first, formula, narrow ? Math.min(digits, DOUBLE_DIGITS) : digits, backend);
    }
  }

  private void compare(Trial trial, Outcome first, String formula, int digits, Backend<?> backend)
      throws InterruptedException {
    Outcome other = Outcome.of(formula, digits, backend, PATIENCE * SHARE_OF_OTHERS);
    String line = describe(formula, digits, backend, other);
    if (isBroken(other)) {
      report(true, other.kind() + " " + line);
    } else if (other.kind() != Kind.VALUE) {
      counts.merge("other route " + other.kind(), 1, Integer::sum);
    } else if (agree(first.result(), other.result())) {
      counts.merge("agreements", 1, Integer::sum);
    } else {
      String firstLine = describe(trial.formula(), trial.digits(), Backends.ball(), first);
      report(true, "DISAGREEMENT " + firstLine + "\n  against " + line);
    }
  }

  private static boolean isBroken(Outcome outcome) {
    return outcome.kind() == Kind.CRASHED || outcome.kind() == Kind.HUNG;
  }

  /**
   * Proved enclosures must overlap. A checked one is first widened by a tenth of its last place.
   */
  private static boolean agree(Result x, Result y) {
    if (x.isInfinite() || y.isInfinite()) {
      return x.text().equals(y.text());
    }
    Arithmetic<Ball> a = Backends.ball().at(8 * Math.max(x.digits(), y.digits()) + Long.SIZE);
    return a.containsZero(a.subtract(promised(a, x), promised(a, y)));
  }

  private static Ball promised(Arithmetic<Ball> a, Result result) {
    Ball value = result.enclosure().re();
    Magnitude share = a.upper(a.pow(a.of(10), -result.digits() - 1));
    return result.status() == Status.PROVED
        ? value
        : a.addError(value, a.upper(value).times(share));
  }

  private static String describe(String formula, int digits, Backend<?> backend, Outcome outcome) {
    return "'%s' --digits %d --backend %s: %s"
        .formatted(formula, digits, backend.name(), outcome.text());
  }

  private void report(boolean fault, String finding) {
    String line = "trial " + index + " " + finding;
    System.out.println(line);
    if (fault) {
      faults.add(line);
    }
  }
}
