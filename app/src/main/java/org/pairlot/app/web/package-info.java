/** The web pages: each reads a form, calls an operation and shows its document. Internal. */
@NullMarked
package org.pairlot.app.web;

import org.jspecify.annotations.NullMarked;
