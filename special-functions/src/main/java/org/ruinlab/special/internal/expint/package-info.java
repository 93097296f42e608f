/** The methods behind G(ν, z) = e^z·E_ν(z), on which the incomplete gamma functions stand. */
@NullMarked
package org.ruinlab.special.internal.expint;

import org.jspecify.annotations.NullMarked;
