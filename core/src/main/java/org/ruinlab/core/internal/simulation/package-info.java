/** Monte Carlo estimates of ruin probabilities, in double precision. */
@NullMarked
package org.ruinlab.core.internal.simulation;

import org.jspecify.annotations.NullMarked;
