package org.ruinlab.spark;

import java.util.List;
import org.ruinlab.cli.Main;

/** The class that {@code spark-submit} starts. Its arguments are those of {@code ruinlab}. */
public final class SparkDataset {
  private static final List<String> COMMANDS = List.of("dataset", "merge", "verify", "compare");
  private static final int BAD_INPUT = 2;

  private SparkDataset() {}

  /** Runs a command on datasets. Success returns: YARN takes a call of exit for a failure. */
  public static void main(String[] args) {
    if (args.length == 0 || !COMMANDS.contains(args[0])) {
      System.err.println("ruinlab: on Spark the commands are " + String.join(", ", COMMANDS));
      System.exit(BAD_INPUT);
    }
    int exitCode = Main.run(args, System.in, System.out, System.err);
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }
}
