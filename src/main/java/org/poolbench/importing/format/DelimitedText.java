package org.poolbench.importing.format;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import org.poolbench.importing.Limits;
import org.poolbench.message.UserError;

/** Splits text into fields at one separating character, minding quotes. */
final class DelimitedText {
    private DelimitedText() {}

    static void read(Reader reader, char separator, TextRows rows) {
        FieldHandler handler = new FieldHandler(rows);
        try {
            CsvReader.builder()
                    .fieldSeparator(separator)
                    .maxBufferSize(Limits.CELL_CHARACTERS)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(true)
                    .allowUnclosedQuote(false)
                    .build(handler, reader)
                    .forEach(TextRows::end);
        } catch (CsvParseException e) {
            // FastCSV also wraps whatever our own code throws while it reads.
            if (e.getCause() instanceof RuntimeException ours && !(ours instanceof CsvParseException)) {
                throw ours;
            }
            throw UserError.of("import.unclosed-quote", Long.toString(handler.line), Limits.CELL_CHARACTERS);
        }
    }

    /** Takes fields straight from FastCSV's buffer. */
    private static final class FieldHandler extends CsvCallbackHandler<TextRows> {
        private final TextRows rows;
        private long line;
        private int fields;

        FieldHandler(TextRows rows) {
            this.rows = rows;
        }

        @Override
        protected void beginRecord(long startingLineNumber) {
            line = startingLineNumber;
            fields = 0;
            rows.begin(line);
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            fields++;
            rows.add(buffer, offset, offset + length);
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return fields;
        }

        @Override
        protected TextRows buildRecord() {
            return rows;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {}

        @Override
        protected void setEmpty() {}
    }
}
