package org.ruinlab.cli.internal.chart;

/**
 * A line of text, which may end in a raised exponent. Its width is estimated for a wide sans-serif
 * face, so a layout needs no fonts and is the same on every machine.
 */
record Label(String text, String exponent, double size) {
  static final double EXPONENT_SCALE = 0.75;
  static final double EXPONENT_RISE = 0.42;

  /** The East Asian scripts, whose letters are square, begin here. */
  private static final int FIRST_SQUARE_LETTER = 0x2E80;

  static Label of(String text, double size) {
    return new Label(Markup.printable(text).replaceAll("\\s+", " ").strip(), "", size);
  }

  double width() {
    return size * (ems(text) + EXPONENT_SCALE * ems(exponent));
  }

  /** Returns this, or as much of it as fits before an ellipsis. */
  Label within(double room) {
    if (width() <= room) {
      return this;
    }
    StringBuilder kept = new StringBuilder();
    double used = ems("…");
    for (int letter : text.codePoints().toArray()) {
      used += ems(letter);
      if (used * size > room) {
        break;
      }
      kept.appendCodePoint(letter);
    }
    return new Label(kept + "…", "", size);
  }

  private static double ems(String text) {
    return text.codePoints().mapToDouble(Label::ems).sum();
  }

  private static double ems(int letter) {
    if (" .,:;'|!/ijlI".indexOf(letter) >= 0) {
      return 0.32;
    }
    if ("()[]-frt".indexOf(letter) >= 0) {
      return 0.4;
    }
    if ("mwMW@%…".indexOf(letter) >= 0 || letter >= FIRST_SQUARE_LETTER) {
      return 1;
    }
    return "=+−×<>^~#&".indexOf(letter) >= 0 ? 0.84 : Character.isUpperCase(letter) ? 0.72 : 0.63;
  }
}
