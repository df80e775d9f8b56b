package org.poolbench.importing.format;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongConsumer;
import org.poolbench.importing.Limits;
import org.poolbench.importing.Separator;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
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
            if (e.getCause() instanceof UserError || e.getCause() instanceof CancellationException) {
                throw (RuntimeException) e.getCause();
            }
            throw UserError.of("import.unclosed-quote", Long.toString(handler.line), Limits.CELL_CHARACTERS);
        }
    }

    /** Gives nothing if either half has a fault: only reading from the top can tell whether it is real, and its line. */
    static Optional<Source> readHalves(Halves halves, Separator separator, TextRows upper, LongConsumer onBytes)
            throws IOException {
        TextRows lower = upper.continuation();
        try (InputStream first = halves.first();
                InputStream second = halves.second()) {
            CompletableFuture<Void> other =
                    CompletableFuture.runAsync(() -> read(utf8(second, onBytes), separator.character(), lower));
            BufferedReader top = new BufferedReader(utf8(first, onBytes));
            top.mark(1);
            if (top.read() != '\uFEFF') {
                top.reset();
            }
            read(top, separator.character(), upper);
            other.join();
            return Optional.of(upper.joinedWith(lower, separator));
        } catch (UserError | CompletionException fault) {
            Progress.checkCancelled();
            return Optional.empty();
        }
    }

    private static Reader utf8(InputStream in, LongConsumer onBytes) {
        return new InputStreamReader(
                new BufferedInputStream(new WatchedStream(in, onBytes), 1 << 18), StandardCharsets.UTF_8.newDecoder());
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
