/** Internal: the methods that choose supply and price paths together. */
@NullMarked
package org.pairlot.solver.search;

import org.jspecify.annotations.NullMarked;
