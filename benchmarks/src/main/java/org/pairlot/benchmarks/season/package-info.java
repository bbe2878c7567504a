/** What estimation and mark-down advice earn on simulated chains, and how fast they are. */
@NullMarked
package org.pairlot.benchmarks.season;

import org.jspecify.annotations.NullMarked;
