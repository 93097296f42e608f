/** Ruin theory: claim laws, risk processes, and the quantities defined on them. */
@NullMarked
package org.ruinlab.core;

import org.jspecify.annotations.NullMarked;
