/** Rehearses seasons with whole, random customers, whose true demand no planner sees. Internal. */
@NullMarked
package org.pairlot.experiment.simulation;

import org.jspecify.annotations.NullMarked;
