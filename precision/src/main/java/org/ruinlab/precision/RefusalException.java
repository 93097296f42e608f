package org.ruinlab.precision;

/** The question may have an answer, but its digits could not be reached. The message says why. */
public class RefusalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the refusal from a message that says what was reached and why no more. */
  public RefusalException(String message) {
    super(message);
  }
}
