package org.ruinlab.symbolic.internal.syntax;

/**
 * Text to be parsed.
 *
 * @param name the file that it came from, or empty if it was typed
 * @param text the text
 * @param firstLine the number of its first line in that file
 */
public record Source(String name, String text, int firstLine) {
  public static Source typed(String text) {
    return new Source("", text, 1);
  }

  public static Source file(String name, String text) {
    return new Source(name, text, 1);
  }
}
