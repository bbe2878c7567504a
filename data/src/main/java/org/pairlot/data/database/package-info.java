/** The database, embedded or PostgreSQL: opening it, taking turns, migrating, backing up and restoring. Internal. */
@NullMarked
package org.pairlot.data.database;

import org.jspecify.annotations.NullMarked;
