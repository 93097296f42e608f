package org.ruinlab.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Starts the prompt. Piped input is read without one, and exits as eval does. */
@Command(name = "repl", description = "Evaluate formulas at an interactive prompt.")
final class ReplCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Mixin Settings settings = new Settings();

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "Where to keep the history (default: ~/.ruinlab_history).")
  Path history = Path.of(System.getProperty("user.home"), ".ruinlab_history");

  @Override
  public Integer call() throws IOException {
    Console console = main.console();
    ReplInterpreter interpreter = new ReplInterpreter(console, settings);
    if (!console.ownsProcess() || System.console() == null) {
      return readAll(interpreter, console);
    }
    console.message(Main.version() + ", " + settings.digits() + " digits. Type help, or quit.");
    try (Terminal terminal = TerminalBuilder.builder().system(true).dumb(true).build()) {
      new ReplPrompt(interpreter, terminal, history).run();
    }
    return Console.DONE;
  }

  private static int readAll(ReplInterpreter interpreter, Console console) throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
    int exitCode = Console.DONE;
    String line;
    while (!interpreter.isFinished() && (line = lines.readLine()) != null) {
      int code = interpreter.accept(line.replace("\uFEFF", ""));
      exitCode = exitCode == Console.DONE || code == Console.BAD_INPUT ? code : exitCode;
    }
    return exitCode;
  }
}
