package org.pairlot.app.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pairlot.data.table.ReadOptions;
import picocli.CommandLine.Option;

/** The flags of every command that reads a table. They settle what a file leaves open. */
final class ReadingOptions {
    @Option(
            names = "--column",
            paramLabel = "NAME=HEADER",
            description = "Names the header that holds a column, such as revenue=Sales. Repeatable.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where numbers such as 1,234 leave it open.")
    String decimal = "";

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy",
            description = "Day or month first, where dates such as 03/04/2026 leave it open.")
    String dateOrder = "";

    @Option(
            names = "--dates",
            paramLabel = "MEANING",
            description = "What dated sales rows are: days, weeks (totals dated by their first day) or week-ends.")
    String dates = "";

    @Option(names = "--year", paramLabel = "YEAR", description = "The year of calendar weeks (KW) that name none.")
    String year = "";

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text files that are neither Unicode nor Windows-1252.")
    String encoding = "";

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read, where several in a workbook fit.")
    String sheet = "";

    ReadOptions options() {
        ReadOptions options = ReadOptions.NONE
                .with(ReadOptions.DECIMAL, decimal)
                .with(ReadOptions.DATE_ORDER, dateOrder)
                .with(ReadOptions.DATES, dates)
                .with(ReadOptions.YEAR, year)
                .with(ReadOptions.ENCODING, encoding)
                .with(ReadOptions.SHEET, sheet);
        for (Map.Entry<String, String> column : columns.entrySet()) {
            options = options.withColumn(column.getKey(), column.getValue());
        }
        return options;
    }
}
