/** What all backends share: how functions of points become functions of enclosures. Not API. */
@NullMarked
package org.ruinlab.precision.internal.real;

import org.jspecify.annotations.NullMarked;
