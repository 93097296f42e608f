package org.ruinlab.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Times datasets of the main job at 30 digits in a 256 MB heap. Its argument is the launcher. */
public final class DatasetScaling {
  private static final String PARETO =
      "ruin_probability(cramer_lundberg(premium=5, rate=1, claims=pareto(shape=1.5, scale=1)), u)";
  private static final String SMALL = "u=0.001:100:0.001";
  private static final String LARGE = "u=0.0001:100:0.0001";
  private static final double NANOS_PER_SECOND = 1e9;

  private DatasetScaling() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String launcher = args[0];
    double small = seconds(launcher, SMALL, 2);
    double large = seconds(launcher, LARGE, 2);
    double alone = seconds(launcher, LARGE, 1);
    System.out.printf(
        Locale.ROOT,
        """
        | Rows | Threads | Seconds | Ratio |
        |---|---|---|---|
        | 100,000 | 2 | %.1f | |
        | 1,000,000 | 2 | %.1f | %.1f times the first |
        | 1,000,000 | 1 | %.1f | %.2f times the second |
        """,
        small,
        large,
        large / small,
        alone,
        alone / large);
  }

  private static double seconds(String launcher, String grid, int threads)
      throws IOException, InterruptedException {
    Path out = Files.createTempDirectory("ruinlab-scaling");
    long start = System.nanoTime();
    ProcessBuilder command =
        new ProcessBuilder(
                launcher, "dataset", PARETO, grid, "--threads=" + threads, "--out=" + out)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put("JAVA_OPTS", "-Xmx256m");
    int exitCode = command.start().waitFor();
    double seconds = (System.nanoTime() - start) / NANOS_PER_SECOND;
    if (exitCode != 0) {
      throw new IllegalStateException("the dataset in " + out + " exited with " + exitCode);
    }
    Files.delete(out.resolve("values.csv"));
    Files.delete(out.resolve("manifest.json"));
    Files.delete(out);
    return seconds;
  }
}
