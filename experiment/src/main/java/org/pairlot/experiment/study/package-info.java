/**
 * What a study is made of: its plan, its draw, each arm's supply and its sales, as values in memory.
 *
 * <p>Internal, but for {@link Alternative}.
 */
@NullMarked
package org.pairlot.experiment.study;

import org.jspecify.annotations.NullMarked;
