/** The constants and elementary functions of the ball backend. Not API. */
@NullMarked
package org.ruinlab.precision.internal.ball;

import org.jspecify.annotations.NullMarked;
