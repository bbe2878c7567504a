/** What the commands that change or list studies have to say: plans, draws, supplies, ingests and the log. Internal. */
@NullMarked
package org.pairlot.reports.ledger;

import org.jspecify.annotations.NullMarked;
