/** Shows demand estimates, mark-down advice, rehearsed seasons, and forecasts against what came. */
@NullMarked
package org.pairlot.reports.season;

import org.jspecify.annotations.NullMarked;
