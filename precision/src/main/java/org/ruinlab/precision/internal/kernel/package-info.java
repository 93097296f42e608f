/** Long sums that special functions spend their time in. Not API. */
@NullMarked
package org.ruinlab.precision.internal.kernel;

import org.jspecify.annotations.NullMarked;
