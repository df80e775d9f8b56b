package org.poolbench.importing.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Limits;
import org.poolbench.importing.Separator;
import org.poolbench.importing.decode.ComposingReader;
import org.poolbench.importing.decode.Encodings;
import org.poolbench.importing.decode.WatchedStream;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;

/** Reads delimited and space-separated text as a stream. */
final class TextReader implements FormatReader {
    private static final int SAMPLE_CHARACTERS = 1 << 18;
    private static final Pattern OTHER_FORMAT = Pattern.compile(
            "(" + Encodings.UTF_8_MARK + ")?\\s*(%PDF|MIME-Version:|<\\?xml|<!doctype|\\{\\\\rtf|\\[?\\s*\\{\\s*\")",
            Pattern.CASE_INSENSITIVE);

    @Override
    public boolean recognises(String head) {
        long control = head.chars().filter(c -> c < 9 || (c > 13 && c < 26)).count();
        return Encodings.evident(head).isPresent()
                || (control <= head.length() / 100
                        && !OTHER_FORMAT.matcher(head).lookingAt());
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        String head = Formats.head(file);
        Optional<Charset> known = options.get(ImportOptions.ENCODING).or(() -> Encodings.evident(head));
        try {
            return read(file, known.orElse(StandardCharsets.UTF_8).newDecoder(), options, progress);
        } catch (CharacterCodingException e) {
            if (known.isPresent()) {
                throw UserError.of("import.wrong-encoding", known.get().name());
            }
        }
        Charset guess = Encodings.legacy(file);
        Source source = read(
                file,
                guess.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE),
                options,
                progress);
        Note note = guess.equals(StandardCharsets.UTF_8)
                ? Note.of(Note.Code.UNRELIABLE, "import.stray-bytes")
                : Encodings.guessed(guess);
        return source.with(note);
    }

    private static Source read(Path file, CharsetDecoder decoder, Options options, Progress progress)
            throws IOException {
        Reader decoded = new InputStreamReader(
                new WatchedStream(Files.newInputStream(file), WatchedStream.towards(Files.size(file), progress)),
                decoder);
        try (BufferedReader reader = new BufferedReader(
                Encodings.hasLooseMarks(decoder.charset()) ? new ComposingReader(decoded) : decoded)) {
            String sample = sample(reader);
            Separators separators = new Separators(sample);
            Separator separator = options.get(ImportOptions.SEPARATOR)
                    .or(() -> Separators.declared(sample))
                    .orElseGet(separators::likeliest);
            refuseExcess(file, separator);
            int fields = separators.split(separator).fields();
            boolean shiftHeader = separators.headerOmitsRowNames(separator);
            Optional<Source> quick = separator.isSpace() || !decoder.charset().equals(StandardCharsets.UTF_8)
                    ? Optional.empty()
                    : Halves.read(file, separator, new TextRows(fields, shiftHeader), progress);
            if (quick.isPresent()) {
                return quick.get();
            }
            TextRows rows = new TextRows(fields, shiftHeader);
            if (separator.isSpace()) {
                readSpaced(reader, Separators.spaces(separator), rows);
            } else {
                DelimitedText.read(reader, separator.character(), rows);
            }
            return rows.source(decoder.charset(), separator);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The start of the text. The reader is left at its first character, after any byte-order mark. */
    private static String sample(BufferedReader reader) throws IOException {
        Encodings.skipMark(reader);
        reader.mark(SAMPLE_CHARACTERS + 1);
        CharBuffer buffer = CharBuffer.allocate(SAMPLE_CHARACTERS);
        boolean more = true;
        while (more && buffer.hasRemaining()) {
            more = reader.read(buffer) >= 0;
        }
        reader.reset();
        return buffer.flip().toString();
    }

    /** Counts separators in a file large enough to pass the limit, so that it is refused before memory fills. */
    private static void refuseExcess(Path file, Separator separator) throws IOException {
        if (Files.size(file) <= Limits.CELLS) {
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            long cells = 0;
            boolean inCell = false;
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    boolean content = buffer[i] != separator.character() && buffer[i] != '\n' && buffer[i] != '\r';
                    cells += content && !inCell ? 1 : 0;
                    inCell = content;
                }
                Limits.checkCells(cells);
                Progress.checkCancelled();
            }
        }
    }

    private static void readSpaced(BufferedReader reader, Pattern spaces, TextRows rows) throws IOException {
        long number = 0;
        for (String line = nextLine(reader, ++number); line != null; line = nextLine(reader, ++number)) {
            rows.begin(number);
            String rest = line.strip();
            Matcher gap = spaces.matcher(rest);
            for (int at = 0; at < rest.length(); ) {
                int close = rest.charAt(at) == '"' ? rest.indexOf('"', at + 1) : -1;
                boolean more = gap.find(Math.max(at, close));
                int end = more ? gap.start() : rest.length();

                rows.add(close == end - 1 ? rest.substring(at + 1, close) : rest.substring(at, end));
                at = more ? gap.end() : end;
            }
            rows.end();
        }
    }

    /** Like {@code readLine}, which would fill the memory with a line that never ends. */
    private static @Nullable String nextLine(BufferedReader reader, long number) throws IOException {
        StringBuilder line = new StringBuilder();
        char[] chunk = new char[256];
        while (line.length() <= Limits.CELL_CHARACTERS) {
            reader.mark(chunk.length);
            int count = reader.read(chunk);
            int end = 0;
            while (end < count && chunk[end] != '\n' && chunk[end] != '\r') {
                end++;
            }
            if (end != count) {
                reader.reset();
                String rest = reader.readLine();
                return rest == null && line.isEmpty()
                        ? null
                        : line.append(Objects.toString(rest, "")).toString();
            }
            line.append(chunk, 0, count);
        }
        throw UserError.of("import.unclosed-quote", Long.toString(number), Limits.CELL_CHARACTERS);
    }
}
