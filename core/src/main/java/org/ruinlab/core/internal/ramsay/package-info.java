/** Ramsay's real integral for Pareto claims. */
@NullMarked
package org.ruinlab.core.internal.ramsay;

import org.jspecify.annotations.NullMarked;
