package org.example;

import org.ruinlab.core.Law;
import org.ruinlab.core.Laws;
import org.ruinlab.core.Processes;
import org.ruinlab.core.RiskProcess;
import org.ruinlab.core.Ruin;
import org.ruinlab.precision.Quantity;
import org.ruinlab.precision.Result;

/** Prints a ruin probability under Pareto claims to 100 proved digits. */
public final class ParetoRuin {
  private ParetoRuin() {}

  static Result probability(int reserve, int digits) {
    Law claims = Laws.pareto(Quantity.of("1.5"), Quantity.ONE);
    RiskProcess surplus = Processes.cramerLundberg(Quantity.of(5), Quantity.ONE, claims);
    return Ruin.probability(surplus, Quantity.of(reserve)).toDigits(digits);
  }

  /** Takes no arguments. */
  public static void main(String[] args) {
    Result result = probability(1, 100);
    System.out.println(result + " (" + result.status() + ")");
  }
}
