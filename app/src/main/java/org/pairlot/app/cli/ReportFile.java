package org.pairlot.app.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.pairlot.data.output.OutputFile;
import org.pairlot.data.output.Sheets;
import org.pairlot.reports.document.Document;
import org.pairlot.reports.document.Html;
import org.pairlot.reports.study.Workbook;

/** Saves a report as a page, or as a workbook if its name ends in .xlsx. */
final class ReportFile {
    private ReportFile() {}

    static void save(Path path, Document report) {
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            OutputFile.write(path, out -> Sheets.workbook(Workbook.of(report), out));
        } else {
            OutputFile.writeText(path, Html.page(report));
        }
    }
}
