package org.pairlot.app.operations;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.table.Source;

/** Makes a table of what people paste: often two bare columns, parted by tabs or spaces. */
final class PastedPairs {
    private static final List<String> COLUMNS = List.of("pair", "test", "control");
    private static final Pattern SPACES = Pattern.compile(",? +");
    private static final Pattern ENDS_IN_A_NUMBER = Pattern.compile(".*\\d\\W*");

    private PastedPairs() {}

    static Source asTable(String pasted, Feedback feedback) {
        String first = pasted.strip().lines().findFirst().orElse("").strip();
        String delimiter = Stream.of("\t", ";", "|", " ")
                .filter(first::contains)
                .findFirst()
                .orElse(",");
        String text = pasted;
        if (delimiter.equals(" ")) {
            text = pasted.lines().map(PastedPairs::withTabs).collect(Collectors.joining("\n"));
            first = withTabs(first);
            delimiter = "\t";
        }
        int cells = first.split(Pattern.quote(delimiter), -1).length;
        if (!ENDS_IN_A_NUMBER.matcher(first).matches() || cells < 2 || cells > COLUMNS.size()) {
            return upload("Pasted values", text);
        }
        List<String> header = COLUMNS.subList(COLUMNS.size() - cells, COLUMNS.size());
        feedback.notice("The values have no header, so their columns were read as " + String.join(", ", header) + ".");
        return upload("Pasted values (with a header as row 1)", String.join(delimiter, header) + "\n" + text);
    }

    private static String withTabs(String line) {
        return SPACES.matcher(line.strip()).replaceAll("\t");
    }

    private static Source upload(String name, String text) {
        return Source.upload(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
