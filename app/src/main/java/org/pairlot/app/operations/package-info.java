/** What Pairlot does, once, for both the command line and the web pages. Internal. */
@NullMarked
package org.pairlot.app.operations;

import org.jspecify.annotations.NullMarked;
