/** What a branch achieved, in RRO or revenue, and the differences within pairs that the test takes. Internal. */
@NullMarked
package org.pairlot.analysis.metric;

import org.jspecify.annotations.NullMarked;
