package org.ruinlab.precision;

/** The question has no answer: a parameter out of range, a pole, a quantity that does not apply. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the error from a message that names the cause. */
  public InvalidInputException(String message) {
    super(message);
  }
}
