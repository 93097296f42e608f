/** Reads a formula's delays, poles and branch points, so that it can be inverted. Not API. */
@NullMarked
package org.ruinlab.symbolic.internal.inversion;

import org.jspecify.annotations.NullMarked;
