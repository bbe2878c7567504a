/** A study's append-only log, in which each entry's hash covers the one before it. Internal. */
@NullMarked
package org.pairlot.experiment.audit;

import org.jspecify.annotations.NullMarked;
