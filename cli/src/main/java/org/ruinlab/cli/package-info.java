/** The ruinlab command. Not API. */
@NullMarked
package org.ruinlab.cli;

import org.jspecify.annotations.NullMarked;
