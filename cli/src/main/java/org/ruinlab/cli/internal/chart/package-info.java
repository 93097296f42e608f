/** Line charts as SVG and PNG. SVG needs no fonts, and a log axis has no limit on exponents. */
@NullMarked
package org.ruinlab.cli.internal.chart;

import org.jspecify.annotations.NullMarked;
