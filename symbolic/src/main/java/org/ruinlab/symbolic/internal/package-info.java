/** Machinery of the formula language. Not API. */
@NullMarked
package org.ruinlab.symbolic.internal;

import org.jspecify.annotations.NullMarked;
