/** Turns formulas into the curves of a chart, with their gaps, jumps and atoms. */
@NullMarked
package org.ruinlab.cli.internal.plot;

import org.jspecify.annotations.NullMarked;
