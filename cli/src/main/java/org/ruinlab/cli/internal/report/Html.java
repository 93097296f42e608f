package org.ruinlab.cli.internal.report;

import org.ruinlab.cli.internal.chart.Markup;

/** Builds a page. Text goes in through {@link #text} and {@link #element}, which escape it. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  /** Adds markup that holds no users' text, or has had it escaped. */
  Html markup(String markup) {
    out.append(markup);
    return this;
  }

  Html text(String text) {
    return markup(Markup.escape(text));
  }

  /** Adds an element around a text. The tag may have attributes, as in {@code p class="aside"}. */
  Html element(String tag, String text) {
    return around(tag, Markup.escape(text));
  }

  /** Adds an element around markup. */
  Html around(String tag, String markup) {
    return markup("<" + tag + ">" + markup + "</" + tag.split(" ", 2)[0] + ">");
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
