/** From text to syntax trees and back. Not API. */
@NullMarked
package org.ruinlab.symbolic.internal.syntax;

import org.jspecify.annotations.NullMarked;
