/** Machinery shared by the modules of ruinlab. Not API. */
@NullMarked
package org.ruinlab.precision.internal;

import org.jspecify.annotations.NullMarked;
