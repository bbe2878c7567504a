/** How small an effect a study can detect, found by replaying it on a history or on a past study's noise. Internal. */
@NullMarked
package org.pairlot.analysis.power;

import org.jspecify.annotations.NullMarked;
