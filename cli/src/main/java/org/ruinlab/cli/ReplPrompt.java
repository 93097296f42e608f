package org.ruinlab.cli;

import java.nio.file.Path;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.ruinlab.symbolic.internal.catalogue.Catalogue;

/** A session on a terminal: editing, history, completion, and Ctrl-C. */
final class ReplPrompt {
  private final ReplSession session;
  private final Terminal terminal;
  private final LineReader reader;
  private boolean computing;

  ReplPrompt(ReplSession session, Terminal terminal, Path history) {
    this.session = session;
    this.terminal = terminal;
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new NameParser().quoteChars(new char[0]).escapeChars(null))
            .completer((unused, line, candidates) -> complete(line, candidates))
            .variable(LineReader.HISTORY_FILE, history)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
  }

  void run() {
    Thread worker = Thread.currentThread();
    terminal.handle(Terminal.Signal.INT, signal -> stop(worker));
    while (!session.isFinished()) {
      String text;
      try {
        text = reader.readLine("ruinlab> ");
      } catch (UserInterruptException e) {
        continue;
      } catch (EndOfFileException e) {
        return;
      }
      setComputing(true);
      // Pasted text arrives as one line.
      for (String line : text.split("\\R(?!\\s)", -1)) {
        if (!worker.isInterrupted() && !session.isFinished()) {
          session.accept(line);
        }
      }
      setComputing(false);
    }
  }

  private synchronized void stop(Thread worker) {
    if (computing) {
      worker.interrupt();
    }
  }

  /**
   * Clears the interrupt too, so that a late Ctrl-C reaches neither the prompt nor the next line.
   */
  private synchronized void setComputing(boolean now) {
    computing = now;
    Thread.interrupted();
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    boolean asksForHelp = line.line().stripLeading().startsWith("help");
    for (String name : session.names()) {
      boolean opens = !asksForHelp && Catalogue.find(name).isPresent();
      candidates.add(new Candidate(opens ? name + "(" : name, name, null, null, null, null, false));
    }
  }

  /** A word is a name, wherever it stands in a formula. */
  private static final class NameParser extends DefaultParser {
    @Override
    public boolean isDelimiterChar(CharSequence line, int position) {
      char c = line.charAt(position);
      return c != '_' && !Character.isLetterOrDigit(c);
    }
  }
}
