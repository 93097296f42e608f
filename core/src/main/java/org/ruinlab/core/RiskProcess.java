package org.ruinlab.core;

/**
 * The surplus X of an insurer, started at zero: premiums move it up and claims move it down.
 * Processes are immutable and thread-safe, and come from {@link Processes}; this interface is not
 * meant to be implemented elsewhere. A process remembers work done on it, so reuse it between
 * reserves and quantities.
 */
public interface RiskProcess {
  /**
   * Tells whether this is a spectrally negative Lévy process, with a Laplace exponent and scale
   * functions. Renewal and inspected processes are not.
   */
  boolean isLevy();
}
