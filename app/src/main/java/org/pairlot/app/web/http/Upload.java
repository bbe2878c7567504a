package org.pairlot.app.web.http;

import org.pairlot.data.table.Source;

/** An uploaded file. It is kept for a while under its key, so that a form can be sent again without it. */
public record Upload(String key, Source.Upload source, long size) {}
