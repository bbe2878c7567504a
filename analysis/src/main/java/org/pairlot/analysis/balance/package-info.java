/** How alike a design's arms are, and how its branches differ from the chain. Internal. */
@NullMarked
package org.pairlot.analysis.balance;

import org.jspecify.annotations.NullMarked;
