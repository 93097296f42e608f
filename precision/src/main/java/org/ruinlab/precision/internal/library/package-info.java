/** The backends that stand on a library or on hardware, behind one adapter. Not API. */
@NullMarked
package org.ruinlab.precision.internal.library;

import org.jspecify.annotations.NullMarked;
