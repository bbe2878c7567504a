package org.pairlot.data.files;

import java.nio.charset.StandardCharsets;
import org.pairlot.data.table.Source;

final class Uploads {
    private Uploads() {}

    static Source.Upload upload(String name, String text) {
        return Source.upload(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
