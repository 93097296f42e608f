package org.ruinlab.cli;

import java.io.IOException;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ruinlab.datasets.internal.Folder;
import org.ruinlab.datasets.internal.Site;
import org.ruinlab.datasets.internal.Verification;
import org.ruinlab.datasets.internal.Verifier;
import org.ruinlab.precision.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Checks a dataset. */
@Command(
    name = "verify",
    description = "Check a dataset's hashes, and compute rows again by another route.")
final class VerifyCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(paramLabel = "DIR", description = "The dataset.")
  String folder;

  @Option(
      names = {"--sample", "--samples"},
      paramLabel = "N",
      description = "Rows to compute again (default: ${DEFAULT-VALUE}; 0 checks only the files).")
  long sample = Verifier.DEFAULT_SAMPLE;

  @Option(names = "--all", description = "Compute every row again.")
  boolean all;

  @Option(names = "--seed", paramLabel = "N", description = "Picks the sample (default: 1).")
  long seed = 1;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  @Nullable String threads;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop after this long.")
  @Nullable String timeout;

  @Override
  public Integer call() {
    if (sample < 0) {
      throw new InvalidInputException("--sample cannot be negative");
    }
    Settings settings = new Settings();
    settings.threads = threads;
    settings.timeout = timeout;
    return settings.limit(main.console(), () -> FolderWork.run(folder, this::verify));
  }

  private int verify() throws IOException {
    Console console = main.console();
    Verification found;
    Folder dataset = Site.find().folder(folder);
    long wanted = all ? Long.MAX_VALUE : sample;
    try (Progress progress = new Progress(console, "verify", Verifier.size(dataset, wanted))) {
      found = Verifier.verify(dataset, wanted, seed, progress::step);
    }
    print("wrong", found.faults);
    print("not checked", found.doubts);
    if (found.faults.count() > 0) {
      console.println(folder + " is not as its manifest states");
      return Console.NOT_AS_STATED;
    }
    console.println(FolderWork.rows(found.rows()) + "; the hashes match");
    if (found.failedRows() > 0) {
      console.println(FolderWork.rows(found.failedRows()) + " without a value");
    }
    StringJoiner routes = new StringJoiner(", ", "; by a second route: ", "").setEmptyValue("");
    found.secondRoutes.forEach((route, count) -> routes.add(count + " " + route));
    console.println(FolderWork.rows(found.recomputed()) + " computed again and confirmed" + routes);
    return found.doubts.count() > 0 ? Console.REFUSED : Console.DONE;
  }

  private void print(String label, Verification.Remarks remarks) {
    remarks.first().forEach(remark -> main.console().println(label + ": " + remark));
    if (remarks.count() > remarks.first().size()) {
      main.console().println(label + ": " + (remarks.count() - remarks.first().size()) + " more");
    }
  }
}
