package org.ruinlab.cli.internal.plot;

/** Why a point is not drawn. */
enum Gap {
  NO_VALUE("the formula has no value"),
  REFUSED("the digits could not be reached"),
  INFINITE("the value is infinite"),
  NOT_POSITIVE("a log axis needs positive values"),
  TOO_LARGE("the value is past the limit of a linear axis, 1e300; a log axis has none"),
  COMPLEX("the value is complex; plot its re, im or abs"),
  NOT_A_NUMBER("only numbers can be plotted");

  final String reason;

  Gap(String reason) {
    this.reason = reason;
  }
}
