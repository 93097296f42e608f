package org.ruinlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ruinlab.precision.InvalidInputException;
import org.ruinlab.symbolic.internal.claims.ClaimFile;
import org.ruinlab.symbolic.internal.claims.Papers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The arguments of {@code ruinlab reproduce}. */
@Command(name = "reproduce", description = "Test the tables and formulas of the bundled papers.")
final class ReproduceCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(
      paramLabel = "PAPER",
      description =
          "grahovac, rolski, klueppelberg-kyprianou, griffin-maller-vanschaik or griffin-maller-roberts (default: all).")
  List<String> names = new ArrayList<>();

  @Mixin Settings settings = new Settings();
  @Mixin ClaimOptions options = new ClaimOptions();

  @Override
  public Integer call() {
    if (!settings.definitionFiles.isEmpty()) {
      throw new InvalidInputException("reproduce takes no --defs: the papers have their own");
    }
    List<ClaimFile> papers =
        (names.isEmpty() ? Papers.NAMES : names).stream().distinct().map(Papers::load).toList();
    return new ClaimRun(main.console(), settings, options).run(papers, true);
  }
}
