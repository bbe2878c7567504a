/** Internal: what price paths earn, for one supply or for every stock of every branch and size. */
@NullMarked
package org.pairlot.solver.pricing;

import org.jspecify.annotations.NullMarked;
