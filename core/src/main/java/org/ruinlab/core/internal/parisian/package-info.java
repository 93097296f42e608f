/** Parisian ruin: a spell below zero that lasts longer than a delay. */
@NullMarked
package org.ruinlab.core.internal.parisian;

import org.jspecify.annotations.NullMarked;
