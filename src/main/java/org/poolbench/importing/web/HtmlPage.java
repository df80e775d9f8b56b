package org.poolbench.importing.web;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.LeafNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.Encodings;
import org.poolbench.importing.decode.WatchedStream;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;

/** Reads each table of a web page as a sheet. Nothing that the page refers to is fetched. */
public final class HtmlPage {
    private static final int HEAD_BYTES = 4096;
    private static final Pattern DECLARED = Pattern.compile(
            "<(?:meta|\\?xml)[^>]*?(?:charset|encoding)\\s*=\\s*[\"']?([\\w-]+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern CELL_OR_END =
            Pattern.compile("<(t[dh][\\s>])|</(?:table|body|html)", Pattern.CASE_INSENSITIVE);

    private HtmlPage() {}

    /** Servers often declare a code page and send UTF-8, so the bytes come before the declaration. */
    public static Source read(Path file, Optional<Charset> known, Progress progress) throws IOException {
        Bytes content = Bytes.of(file);
        byte[] bytes = content.take(content.remaining());
        if (known.isPresent()) {
            return tables(
                    Encodings.decoded(bytes, known.get())
                            .orElseThrow(() -> UserError.of(
                                    "import.wrong-encoding", known.get().name())),
                    progress);
        }
        Optional<String> text = Encodings.decoded(bytes, StandardCharsets.UTF_8)
                .or(() -> declared(bytes).flatMap(charset -> Encodings.decoded(bytes, charset)));
        if (text.isPresent()) {
            return tables(text.get(), progress);
        }
        Charset guess = Encodings.legacy(file);
        return tables(Encodings.composed(new String(bytes, guess), guess), progress)
                .with(Encodings.guessed(guess));
    }

    private static Optional<Charset> declared(byte[] bytes) {
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1));
        return declared.find()
                ? Encodings.named(declared.group(1))
                        .filter(charset -> !charset.name().startsWith("UTF"))
                : Optional.empty();
    }

    private static Source tables(String html, Progress progress) {
        DamagedFile.unless(!endsInCell(html), "A table ends before the file does");
        IdentityHashMap<Element, HtmlTable> byElement = new IdentityHashMap<>();
        List<HtmlTable> tables = new ArrayList<>();
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(new WatchedText(html, progress), "")) {
            for (Iterator<Element> closed = parser.iterator(); closed.hasNext(); ) {
                Element row = closed.next();
                Element table = row.nameIs("tr") ? row.closest("table") : null;
                if (table != null) {
                    byElement
                            .computeIfAbsent(table, element -> {
                                tables.add(new HtmlTable(element));
                                return tables.get(tables.size() - 1);
                            })
                            .add(row);
                    // Only one row is in memory at a time, and a cell never shows a table that lies in it.
                    remove(row);
                }
            }
        }
        return Source.of(
                sheets(tables.stream().filter(table -> table.grid().rows() > 0).toList()));
    }

    /** The line ends before it go too, or each later removal would step over them all. */
    private static void remove(Element row) {
        while (row.previousSibling() instanceof LeafNode between) {
            between.remove();
        }
        row.remove();
    }

    /** HTML lets any end tag be left out, so the parser would take a download that was cut short for whole. */
    private static boolean endsInCell(String html) {
        boolean inCell = false;
        for (Matcher tag = CELL_OR_END.matcher(html); tag.find(); ) {
            inCell = tag.start(1) >= 0;
        }
        return inCell;
    }

    private static List<Sheet> sheets(List<HtmlTable> tables) {
        if (tables.isEmpty()) {
            throw UserError.of("import.format.page-without-table");
        }
        List<Sheet> sheets = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (HtmlTable table : tables) {
            String title = table.title().isEmpty() ? "Table" + (sheets.size() + 1) : table.title();
            String name = Names.unused(title, other -> !taken.add(Names.fold(other)));
            Sheet sheet = new Sheet(table.grid(), false, List.of());
            sheets.add(tables.size() == 1 ? sheet : sheet.named(name));
        }
        return sheets;
    }

    private static final class WatchedText extends StringReader {
        private final LongConsumer onCharacters;

        WatchedText(String text, Progress progress) {
            super(text);
            this.onCharacters = WatchedStream.towards(text.length(), progress);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            onCharacters.accept(Math.max(0, count));
            return count;
        }
    }
}
