package org.ruinlab.spark.internal;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.ruinlab.precision.internal.Interruption;

/**
 * A lock for file systems that have none: a file that its holder keeps writing afresh. A newcomer
 * watches it for one term. If its date moves the holder is alive; if not, the newcomer takes over.
 * No clocks are compared.
 */
final class Lease implements Closeable {
  static final Duration TERM = Duration.ofSeconds(60);
  private static final int RENEWALS_IN_TERM = 6;

  private final FileSystem files;
  private final Path file;
  private final Thread renewer;

  /** Hadoop swallows interrupts, so the renewer is told to stop through this. */
  private final CountDownLatch released = new CountDownLatch(1);

  private Lease(FileSystem files, Path file, Duration term) {
    this.files = files;
    this.file = file;
    renewer = new Thread(() -> renew(term), "ruinlab-lease");
    renewer.setDaemon(true);
  }

  static Optional<Closeable> take(FileSystem files, Path file, Duration term) throws IOException {
    if (isHeld(files, file, term)) {
      return Optional.empty();
    }
    try {
      files.create(file, false).close();
    } catch (FileAlreadyExistsException e) {
      return Optional.empty();
    }
    Lease lease = new Lease(files, file, term);
    lease.renewer.start();
    return Optional.of(lease);
  }

  private static boolean isHeld(FileSystem files, Path file, Duration term) throws IOException {
    try {
      long date = files.getFileStatus(file).getModificationTime();
      for (int look = 0; look < RENEWALS_IN_TERM; look++) {
        Thread.sleep(term.toMillis() / RENEWALS_IN_TERM);
        if (files.getFileStatus(file).getModificationTime() != date) {
          return true;
        }
      }
      files.delete(file, false);
      return false;
    } catch (FileNotFoundException e) {
      return false;
    } catch (InterruptedException e) {
      throw Interruption.stopped();
    }
  }

  private void renew(Duration term) {
    while (true) {
      try {
        if (released.await(term.toMillis() / RENEWALS_IN_TERM, TimeUnit.MILLISECONDS)) {
          return;
        }
        files.create(file, true).close();
      } catch (InterruptedException e) {
        return;
      } catch (IOException e) {
        System.err.println("ruinlab: cannot renew " + file + ": " + e.getMessage());
      }
    }
  }

  @Override
  public void close() throws IOException {
    released.countDown();
    try {
      renewer.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    files.delete(file, false);
  }
}
