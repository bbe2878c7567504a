/** The kinds of file that users hand in and get back: articles, supplies, sales, branches and pairs. Internal. */
@NullMarked
package org.pairlot.data.files;

import org.jspecify.annotations.NullMarked;
