/**
 * The demo: the paper's real study, then a simulated one that goes through the same operations as a user's.
 *
 * <p>Internal.
 */
@NullMarked
package org.pairlot.app.demo;

import org.jspecify.annotations.NullMarked;
