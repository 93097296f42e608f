/** From syntax trees to values. Not API. */
@NullMarked
package org.ruinlab.symbolic.internal.evaluation;

import org.jspecify.annotations.NullMarked;
