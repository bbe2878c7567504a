/** The web pages: each reads a form, calls an operation and shows its document. Not a public Java API. */
@NullMarked
package org.pairlot.app.web;

import org.jspecify.annotations.NullMarked;
