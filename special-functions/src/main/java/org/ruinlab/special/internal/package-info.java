/** The special functions over any arithmetic: domains, cuts and the choice of method. */
@NullMarked
package org.ruinlab.special.internal;

import org.jspecify.annotations.NullMarked;
