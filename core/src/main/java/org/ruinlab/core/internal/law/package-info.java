/** What a law declares about itself, and the generic methods that supply the rest. */
@NullMarked
package org.ruinlab.core.internal.law;

import org.jspecify.annotations.NullMarked;
