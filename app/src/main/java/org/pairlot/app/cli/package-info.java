/** The command line: one class per command, each a thin face on an operation. Internal. */
@NullMarked
package org.pairlot.app.cli;

import org.jspecify.annotations.NullMarked;
