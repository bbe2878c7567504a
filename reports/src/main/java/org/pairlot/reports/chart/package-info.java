/** Charts, laid out as plain shapes that a template writes as inline SVG. Internal. */
@NullMarked
package org.pairlot.reports.chart;

import org.jspecify.annotations.NullMarked;
