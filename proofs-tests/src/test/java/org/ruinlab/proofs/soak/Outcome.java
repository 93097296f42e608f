package org.ruinlab.proofs.soak;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ruinlab.precision.Backend;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.precision.Options;
import org.ruinlab.precision.RefusalException;
import org.ruinlab.precision.Result;
import org.ruinlab.symbolic.Formula;

/** What came of one formula: a result, or why there is none. */
record Outcome(Kind kind, Result result, String text) {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final long POLL_MILLIS = 200;
  private static final long STOP_MILLIS = 60_000;

  enum Kind {
    VALUE,
    INVALID,
    REFUSED,
    SLOW,
    HUNG,
    CRASHED
  }

  /** Computes a formula. Patience is in processor seconds, so a busy machine changes nothing. */
  static Outcome of(String formula, int digits, Backend<?> backend, double patience)
      throws InterruptedException {
    Options options = Options.defaults().withBackend(backend);
    FutureTask<Result> task =
        new FutureTask<>(() -> Formula.parse(formula).toQuantity().toDigits(digits, options));
    Thread worker = new Thread(task);
    worker.setDaemon(true);
    worker.start();
    while (THREADS.getThreadCpuTime(worker.getId()) < patience * 1e9) {
      try {
        Result result = task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        return new Outcome(Kind.VALUE, result, result + " " + result.status());
      } catch (ExecutionException failure) {
        return failed(failure.getCause());
      } catch (TimeoutException stillRunning) {
        continue;
      }
    }
    worker.interrupt();
    worker.join(STOP_MILLIS);
    return worker.isAlive()
        ? new Outcome(Kind.HUNG, null, "it ignores an interrupt")
        : new Outcome(Kind.SLOW, null, "no answer in " + patience + " s");
  }

  private static Outcome failed(Throwable cause) {
    if (cause instanceof InvalidInputException || cause instanceof RefusalException) {
      Kind kind = cause instanceof RefusalException ? Kind.REFUSED : Kind.INVALID;
      return new Outcome(kind, null, cause.getMessage().lines().findFirst().orElse(""));
    }
    StackTraceElement[] stack = cause.getStackTrace();
    return new Outcome(Kind.CRASHED, null, cause + (stack.length == 0 ? "" : " at " + stack[0]));
  }
}
