package org.poolbench.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;

/** A tree of results for programs to read. Keys are part of the public contract and are never translated. */
public sealed interface Data {
    /** NaN is written as null. */
    record Real(double value) implements Data {}

    record Word(String value) implements Data {}

    record Flag(boolean value) implements Data {}

    record Sentence(Text text) implements Data {}

    /** The list may be computed as it is read. */
    record Items(List<? extends Data> items) implements Data {
        public static Items words(List<String> words) {
            return new Items(words.stream().map(Word::new).toList());
        }
    }

    /** Keys in the order in which they were put. */
    record Fields(Map<String, Data> entries) implements Data {
        public Fields() {
            this(new LinkedHashMap<>());
        }

        public Fields put(String key, Data value) {
            entries.put(key, value);
            return this;
        }

        public Fields put(String key, double value) {
            return put(key, new Real(value));
        }

        public Fields put(String key, String value) {
            return put(key, new Word(value));
        }

        /** The fields under a key, added if they are not there yet. */
        public Fields child(String key) {
            return (Fields) entries.computeIfAbsent(key, absent -> new Fields());
        }

        /** A table under the English names of its columns. */
        public Fields putTable(Block.Table table) {
            return putTable(
                    table.header().stream()
                            .map(name -> name.shown(Translator.ENGLISH))
                            .toList(),
                    table);
        }

        /** A table as {@code columns} and {@code rows}. */
        public Fields putTable(List<String> columns, Block.Table table) {
            return put("columns", Items.words(columns))
                    .put(
                            "rows",
                            new Items(LazyList.of(
                                    table.rows().size(),
                                    row -> new Items(table.rows().get(row).stream()
                                            .map(Data::of)
                                            .toList()))));
        }
    }

    static Data of(Value value) {
        return value instanceof Value.Figure figure
                ? new Real(figure.number())
                : new Sentence(((Value.Words) value).text());
    }
}
