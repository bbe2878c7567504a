/** What Pairlot does, once, for both the command line and the web pages. Not a public Java API. */
@NullMarked
package org.pairlot.app.operations;

import org.jspecify.annotations.NullMarked;
