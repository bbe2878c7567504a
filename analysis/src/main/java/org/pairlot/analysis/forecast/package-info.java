/** Sets what the model predicted for the test branches against what they realized. Internal. */
@NullMarked
package org.pairlot.analysis.forecast;

import org.jspecify.annotations.NullMarked;
