/** Rehearses seasons with whole, random customers, whose true demand no planner sees. */
@NullMarked
package org.pairlot.experiment.simulation;

import org.jspecify.annotations.NullMarked;
