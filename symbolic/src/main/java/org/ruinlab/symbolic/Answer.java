package org.ruinlab.symbolic;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.ruinlab.precision.Result;

/** What a formula comes to. Its {@code toString} is the text that {@code ruinlab eval} prints. */
public sealed interface Answer {
  /** A number, with its digits and status. */
  record Numeric(Result result) implements Answer {
    @Override
    public String toString() {
      return result.toString();
    }
  }

  /** A word, such as the name of a regime, or the description of a law or a process. */
  record Text(String text) implements Answer {
    @Override
    public String toString() {
      return text;
    }
  }

  /** A formula with free names, as text that parses and as LaTeX for math mode. */
  record Symbolic(String text, Optional<String> latex) implements Answer {
    @Override
    public String toString() {
      return text;
    }
  }

  /** A list. */
  record Items(List<Answer> items) implements Answer {
    @Override
    public String toString() {
      StringJoiner joiner = new StringJoiner(", ", "[", "]");
      items.forEach(item -> joiner.add(item.toString()));
      return joiner.toString();
    }
  }

  /**
   * No value.
   *
   * @param cause an {@code InvalidInputException} or a {@code RefusalException}
   * @param reason its message, without the place in the formula
   */
  record Failure(RuntimeException cause, String reason) implements Answer {
    @Override
    public String toString() {
      return reason;
    }
  }
}
