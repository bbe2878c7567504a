/** Internal: the choice of lot-types and multiplicities, given what each stock is worth. */
@NullMarked
package org.pairlot.solver.lotdesign;

import org.jspecify.annotations.NullMarked;
