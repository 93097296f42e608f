/** Line charts as SVG and PNG. SVG needs no fonts, and a log axis has no limit on exponents. */
@NullMarked
package org.ruinlab.cli.chart;

import org.jspecify.annotations.NullMarked;
