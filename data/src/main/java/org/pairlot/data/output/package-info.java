/** Files that Pairlot hands out: written whole or not at all, with users' text kept as text. Internal. */
@NullMarked
package org.pairlot.data.output;

import org.jspecify.annotations.NullMarked;
