package org.ruinlab.cli.internal.chart;

import java.util.regex.Pattern;

/** Keeps users' text text, in XML, SVG and HTML. */
public final class Markup {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[^\\t\\n\\x20-\\x7E\\xA0-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private Markup() {}

  /** Returns text for the content of an element, or for an attribute in double quotes. */
  public static String escape(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Replaces control characters and lone surrogates, which XML 1.0 has no way to write. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
  }
}
