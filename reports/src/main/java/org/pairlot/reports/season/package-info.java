/** Shows demand estimates, mark-down advice, rehearsed seasons, and forecasts against what came. Internal. */
@NullMarked
package org.pairlot.reports.season;

import org.jspecify.annotations.NullMarked;
