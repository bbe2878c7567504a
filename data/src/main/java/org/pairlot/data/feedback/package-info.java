/** What an operation tells its user while it runs, whether in a terminal or a browser. Internal. */
@NullMarked
package org.pairlot.data.feedback;

import org.jspecify.annotations.NullMarked;
