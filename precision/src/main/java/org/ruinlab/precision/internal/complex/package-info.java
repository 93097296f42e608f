/** Complex functions over any backend. Not API. */
@NullMarked
package org.ruinlab.precision.internal.complex;

import org.jspecify.annotations.NullMarked;
