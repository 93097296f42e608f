package org.ruinlab.precision;

/**
 * The thread was interrupted, or its time ran out. This is not a {@link RefusalException}, so that
 * code which falls back to another method after a refusal does not swallow it.
 */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception from a message that says what was reached. */
  public StoppedException(String message) {
    super(message);
  }
}
