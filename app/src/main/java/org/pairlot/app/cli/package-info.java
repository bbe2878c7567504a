/** The command line: one class per command, each a thin face on an operation. Not a public Java API. */
@NullMarked
package org.pairlot.app.cli;

import org.jspecify.annotations.NullMarked;
