package org.pairlot.data.database;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The types of column that migrations may use, each with a text form that is the same on every database. */
enum CellType {
    TEXT,
    WHOLE,
    DECIMAL,
    REAL,
    BOOLEAN,
    DATE,
    TIME,
    BYTES;

    static CellType of(int jdbcType) {
        return switch (jdbcType) {
            case Types.VARCHAR -> TEXT;
            case Types.SMALLINT, Types.INTEGER, Types.BIGINT -> WHOLE;
            case Types.NUMERIC, Types.DECIMAL -> DECIMAL;
            case Types.DOUBLE -> REAL;
            case Types.BOOLEAN, Types.BIT -> BOOLEAN;
            case Types.DATE -> DATE;
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> TIME;
            case Types.BINARY, Types.VARBINARY -> BYTES;
            default -> throw new IllegalStateException("A backup cannot hold a column of JDBC type " + jdbcType);
        };
    }

    @Nullable
    String read(ResultSet row, int column) throws SQLException {
        if (row.getObject(column) == null) {
            return null;
        }
        return switch (this) {
            case TEXT, WHOLE -> row.getString(column);
            case DECIMAL -> row.getBigDecimal(column).stripTrailingZeros().toPlainString();
            case REAL -> Double.toString(row.getDouble(column));
            case BOOLEAN -> Boolean.toString(row.getBoolean(column));
            case DATE -> row.getObject(column, LocalDate.class).toString();
            case TIME -> row.getObject(column, OffsetDateTime.class).toInstant().toString();
            case BYTES -> Base64.getEncoder().encodeToString(row.getBytes(column));
        };
    }

    void bind(PreparedStatement statement, int parameter, @Nullable String text) throws SQLException {
        statement.setObject(parameter, text == null ? null : parse(text));
    }

    private Object parse(String text) {
        return switch (this) {
            case TEXT -> text;
            case WHOLE -> Long.valueOf(text);
            case DECIMAL -> new BigDecimal(text);
            case REAL -> Double.valueOf(text);
            case BOOLEAN -> Boolean.valueOf(text);
            case DATE -> LocalDate.parse(text);
            case TIME -> OffsetDateTime.parse(text);
            case BYTES -> Base64.getDecoder().decode(text);
        };
    }
}
