/** The value of dividend strategies, and the best barrier. */
@NullMarked
package org.ruinlab.core.internal.dividend;

import org.jspecify.annotations.NullMarked;
