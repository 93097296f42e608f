package org.ruinlab.cli;

import java.nio.file.Path;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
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
            .parser((line, cursor, context) -> Name.at(line, cursor))
            .completer((unused, line, candidates) -> complete(line, candidates))
            .variable(LineReader.HISTORY_FILE, history)
            .option(LineReader.Option.INSERT_TAB, false)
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

  /**
   * The name before the cursor, wherever it stands in a formula. Unlike a shell's, never quoted.
   */
  private record Name(String line, int cursor, String word) implements CompletingParsedLine {
    static Name at(String line, int cursor) {
      int start = cursor;
      while (start > 0 && Character.isUnicodeIdentifierPart(line.charAt(start - 1))) {
        start--;
      }
      return new Name(line, cursor, line.substring(start, cursor));
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }
  }
}
