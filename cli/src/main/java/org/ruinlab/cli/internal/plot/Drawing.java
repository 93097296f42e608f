package org.ruinlab.cli.internal.plot;

import java.util.List;
import org.ruinlab.cli.internal.chart.Chart;

/**
 * A chart of formulas, and what its reader should know.
 *
 * @param chart the chart
 * @param warnings what was left out, and why
 * @param lacksCurve whether some curve has no value anywhere
 * @param lacksDigits whether the digits of some point could not be reached
 */
public record Drawing(
    Chart chart, List<String> warnings, boolean lacksCurve, boolean lacksDigits) {}
