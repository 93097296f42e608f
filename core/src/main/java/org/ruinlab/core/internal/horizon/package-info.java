/** Ruin in finite time, and the laws of the times that go with ruin. Not API. */
@NullMarked
package org.ruinlab.core.internal.horizon;

import org.jspecify.annotations.NullMarked;
