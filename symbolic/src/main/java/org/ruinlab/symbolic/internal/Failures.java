package org.ruinlab.symbolic.internal;

import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.StoppedException;

/** Turns whatever a computation throws into one of the three failures that users are shown. */
public final class Failures {
  private Failures() {}

  public static RuntimeException explain(Throwable thrown) {
    if (thrown instanceof InvalidInputException
        || thrown instanceof RefusalException
        || thrown instanceof StoppedException) {
      return (RuntimeException) thrown;
    }
    RefusalException refusal = new RefusalException(reason(thrown));
    refusal.initCause(thrown);
    return refusal;
  }

  private static String reason(Throwable thrown) {
    if (thrown instanceof StackOverflowError) {
      return "the computation is nested past the limit of the stack";
    }
    if (thrown instanceof OutOfMemoryError) {
      return "the computation is past the memory limit; JAVA_OPTS=-Xmx8g gives it more";
    }
    String what =
        thrown.getMessage() == null ? thrown.getClass().getSimpleName() : thrown.getMessage();
    return "internal error: " + what + " (RUINLAB_DEBUG=1 shows where)";
  }
}
