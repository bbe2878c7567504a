/** Pairs of similar branches, matched on key figures and on how their sales move. Internal. */
@NullMarked
package org.pairlot.experiment.pairing;

import org.jspecify.annotations.NullMarked;
