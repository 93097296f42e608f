package org.ruinlab.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class LeaseTest {
  private static final Duration SHORT = Duration.ofMillis(120);

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void takesOverFromTheDeadButNotFromTheLiving(@TempDir File folder) throws IOException {
    FileSystem files = FileSystem.getLocal(new Configuration()).getRawFileSystem();
    Path file = new Path(folder.toString(), "lease");
    files.create(file).close();
    try (Closeable held = Lease.take(files, file, SHORT).orElseThrow()) {
      assertThat(Lease.take(files, file, Duration.ofSeconds(12))).isEmpty();
    }
    assertThat(files.exists(file)).isFalse();
  }
}
