/** How fast sales go into a study and come out again. */
@NullMarked
package org.pairlot.benchmarks.ledger;

import org.jspecify.annotations.NullMarked;
