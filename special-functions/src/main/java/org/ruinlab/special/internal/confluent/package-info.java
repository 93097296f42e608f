/** The methods behind Kummer's confluent hypergeometric function. */
@NullMarked
package org.ruinlab.special.internal.confluent;

import org.jspecify.annotations.NullMarked;
