/** Requests and replies for the web pages: the guards, forms, uploads and background jobs. Internal. */
@NullMarked
package org.pairlot.app.web.http;

import org.jspecify.annotations.NullMarked;
