package org.ruinlab.proofs;

/**
 * A generated value with the formula that makes it, so that a counterexample can be pasted into
 * {@code ruinlab eval}.
 *
 * @param <V> a law or a process
 * @param value the value
 * @param formula the same value in the formula language
 */
public record Sample<V>(V value, String formula) {
  /** Returns the formula. */
  @Override
  public String toString() {
    return formula;
  }
}
