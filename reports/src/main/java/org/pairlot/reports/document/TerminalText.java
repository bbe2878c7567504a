package org.pairlot.reports.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairlot.solver.text.Words;

/** Renders a document for the terminal: no charts, and long tables cut short. */
public final class TerminalText {
    private static final int WIDTH = 100;
    private static final int MOST_ROWS = 100;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private TerminalText() {}

    public static String of(Document document) {
        String head = (document.title() + "\n" + document.subtitle()).strip();
        return printable(
                Stream.concat(Stream.of(head), document.blocks().stream().map(TerminalText::render))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("\n\n")));
    }

    /** Replaces control characters, so that a name from a file cannot steer the terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    private static String render(Block block) {
        if (block instanceof Block.Heading heading) {
            return heading.text() + "\n" + "-".repeat(heading.text().length());
        } else if (block instanceof Block.Paragraph paragraph) {
            return wrap("", paragraph.text());
        } else if (block instanceof Block.Verdict verdict) {
            return (wrap("", verdict.headline()) + "\n" + wrap("", verdict.detail())).strip();
        } else if (block instanceof Block.Note note) {
            return wrap(note.tone() == Tone.WARNING || note.tone() == Tone.BAD ? "! " : "", note.text());
        } else if (block instanceof Block.Bullets bullets) {
            return lines(bullets.items().stream().map(item -> wrap("- ", item)));
        } else if (block instanceof Block.Figures figures) {
            return labelled(figures.figures());
        } else if (block instanceof Block.Facts facts) {
            return labelled(facts.facts());
        }
        return block instanceof Grid grid ? table(grid) : "";
    }

    private static String labelled(List<Figure> figures) {
        int width = figures.stream().mapToInt(f -> f.label().length()).max().orElse(0);
        return lines(figures.stream()
                .map(figure -> wrap(
                        "  " + pad(figure.label(), width, false) + "  ",
                        figure.value() + (figure.note().isEmpty() ? "" : "  (" + figure.note() + ")"))));
    }

    private static String table(Grid grid) {
        List<Grid.Column> columns = grid.columns();
        var cells = new ArrayList<List<String>>();
        cells.add(columns.stream().map(Grid.Column::header).toList());
        Stream.concat(grid.rows().stream().limit(MOST_ROWS), grid.footer().stream())
                .forEach(row -> cells.add(IntStream.range(0, columns.size())
                        .mapToObj(c -> columns.get(c).show(row.cell(c)))
                        .toList()));
        int[] widths = IntStream.range(0, columns.size())
                .map(c -> cells.stream()
                        .mapToInt(row -> row.get(c).length())
                        .max()
                        .orElse(0))
                .toArray();
        String body = lines(cells.stream()
                .map(row -> IntStream.range(0, columns.size())
                        .mapToObj(c ->
                                "  " + pad(row.get(c), widths[c], columns.get(c).isNumeric()))
                        .collect(Collectors.joining())
                        .stripTrailing()));
        int hidden = grid.rows().size() - MOST_ROWS;
        String rest = hidden > 0 ? "  and " + Words.count(hidden, "more row") + "; see --json" : "";
        return lines(Stream.of(grid.title(), body, rest).filter(part -> !part.isEmpty()));
    }

    /** Breaks at spaces, and indents further lines as far as the lead reaches. */
    private static String wrap(String lead, String text) {
        String newLine = "\n" + " ".repeat(lead.length());
        var wrapped = new StringBuilder(lead);
        int room = Math.max(30, WIDTH - lead.length());
        for (String line : text.split("\n", -1)) {
            String rest = line;
            while (rest.length() > room) {
                // A percent sign stays with its number.
                int space = rest.replace(" %", "_%").lastIndexOf(' ', room);
                if (space <= 0) {
                    break;
                }
                wrapped.append(rest, 0, space).append(newLine);
                rest = rest.substring(space + 1);
            }
            wrapped.append(rest).append(newLine);
        }
        return wrapped.toString().stripTrailing();
    }

    private static String pad(String text, int width, boolean alignRight) {
        String space = " ".repeat(width - text.length());
        return alignRight ? space + text : text + space;
    }

    private static String lines(Stream<String> lines) {
        return lines.collect(Collectors.joining("\n"));
    }
}
