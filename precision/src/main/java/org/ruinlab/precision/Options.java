package org.ruinlab.precision;

import java.time.Duration;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** How {@link Quantity#toDigits(int, Options)} runs. Immutable. */
public final class Options {
  private static final Options DEFAULTS = new Options(null, null, 0, null);

  private final @Nullable Backend<?> backend;
  final @Nullable Duration timeout;
  final int spareDigits;
  final @Nullable IntConsumer progress;

  private Options(
      @Nullable Backend<?> backend,
      @Nullable Duration timeout,
      int spareDigits,
      @Nullable IntConsumer progress) {
    this.backend = backend;
    this.timeout = timeout;
    this.spareDigits = spareDigits;
    this.progress = progress;
  }

  /** Returns the {@code ball} backend, no time limit, and the usual precision limit. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Returns these options on another backend. */
  public Options withBackend(Backend<?> backend) {
    return new Options(backend, timeout, spareDigits, progress);
  }

  /** Returns these options with a time limit, past which a {@link StoppedException} is thrown. */
  public Options withTimeout(Duration timeout) {
    return new Options(backend, timeout, spareDigits, progress);
  }

  /** Returns these options with another precision limit: so many digits beyond those asked for. */
  public Options withSpareDigits(int spareDigits) {
    if (spareDigits < 1) {
      throw new InvalidInputException("spare digits must be positive, not " + spareDigits);
    }
    return new Options(backend, timeout, spareDigits, progress);
  }

  /** Returns these options with a listener that is told the bits of each attempt as it starts. */
  public Options withProgress(IntConsumer progress) {
    return new Options(backend, timeout, spareDigits, progress);
  }

  /** Returns the backend. */
  public Backend<?> backend() {
    return backend == null ? Backends.ball() : backend;
  }
}
