package org.poolbench.document;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;

/** A part of a report. */
public sealed interface Block {
    <R> R accept(Visitor<R> visitor);

    /** Java 17 cannot switch over a sealed type, and this keeps every renderer complete. */
    interface Visitor<R> {
        R heading(Heading heading);

        R paragraph(Paragraph paragraph);

        R facts(Facts facts);

        R table(Table table);

        R picture(Picture picture);

        default R offer(Offer offer) {
            return paragraph(offer.inWords());
        }
    }

    /** A next step: a button in the window, and its command in a document. */
    record Offer(Text label, String command) implements Block {
        public Paragraph inWords() {
            return Paragraph.note("render.offer", label, command);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.offer(this);
        }
    }

    /** @param major whether it starts a part of a long report */
    record Heading(Text text, boolean major) implements Block {
        public Heading(Text text) {
            this(text, false);
        }

        public static Heading of(String key, Object... arguments) {
            return new Heading(Text.of(key, arguments));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.heading(this);
        }
    }

    /** @param remedies buttons in the window, and commands in plain text; other documents leave them out */
    record Paragraph(Text text, Tone tone, List<Remedy> remedies) implements Block {
        public Paragraph(Text text, Tone tone) {
            this(text, tone, List.of());
        }

        public Paragraph offering(List<Remedy> offered) {
            return new Paragraph(text, tone, offered);
        }

        public enum Tone {
            PLAIN,
            VERDICT,
            NOTE,
            WARNING
        }

        public static Paragraph of(Text text) {
            return new Paragraph(text, Tone.PLAIN);
        }

        public static Paragraph of(Note note) {
            return new Paragraph(note.text(), note.isWarning() ? Tone.WARNING : Tone.NOTE, note.remedies());
        }

        public static Paragraph note(String key, Object... arguments) {
            return new Paragraph(Text.of(key, arguments), Tone.NOTE);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.paragraph(this);
        }
    }

    /** Labelled lines above a table. */
    record Facts(List<Fact> facts) implements Block {
        public record Fact(Text label, Text value) {}

        public static Fact fact(String labelKey, Text value) {
            return new Fact(Text.of(labelKey), value);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.facts(this);
        }
    }

    /**
     * @param header empty for a table without one
     * @param rows may be computed as they are read
     * @param rules the rows that have a line above them
     */
    record Table(List<Value> header, List<List<Value>> rows, Set<Integer> rules, boolean sortable) implements Block {
        /** For a picture whose data the report already lists. */
        public static final Table NONE = of(List.of(), List.of());

        public static Table of(List<Value> header, List<List<Value>> rows) {
            return new Table(header, rows, Set.of(), false);
        }

        public static Table listing(List<Value> header, List<List<Value>> rows) {
            return new Table(header, rows, Set.of(), true);
        }

        public int columns() {
            return header.isEmpty() && !rows.isEmpty() ? rows.get(0).size() : header.size();
        }

        /** The first columns, followed by a range of the others. */
        public Table part(int leading, int from, int to) {
            UnaryOperator<List<Value>> cut =
                    row -> Stream.concat(row.subList(0, leading).stream(), row.subList(from, to).stream())
                            .toList();
            return new Table(cut.apply(header), rows.stream().map(cut).toList(), rules, sortable);
        }

        /** A column with numbers in its first rows is set flush right. A cell may have its own alignment. */
        public Alignment alignment(int column) {
            return rows.stream().limit(100).map(row -> row.get(column)).anyMatch(Value.Figure.class::isInstance)
                    ? Alignment.RIGHT
                    : rows.stream()
                            .limit(100)
                            .flatMap(row -> row.get(column).alignment().stream())
                            .findFirst()
                            .orElse(Alignment.LEFT);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.table(this);
        }
    }

    /** Something drawn. */
    sealed interface Picture extends Block {
        /** What is drawn, for formats that hold no pictures. */
        Table data();

        @Override
        default <R> R accept(Visitor<R> visitor) {
            return visitor.picture(this);
        }
    }

    /** A picture made of charts, whose look the user can change. */
    sealed interface Charts extends Picture {
        ChartStyle style();

        Charts with(ChartStyle changed);

        /** The chart, or the first of several that are alike. */
        Chart first();
    }

    /** @param height in pixels, unless the style says otherwise */
    record Single(Chart chart, int height, Table data, ChartStyle style) implements Charts {
        public Single(Chart chart, int height, Table data) {
            this(chart, height, data, ChartStyle.NONE);
        }

        public static Single of(Chart chart, Table data) {
            return new Single(chart, 400, data);
        }

        @Override
        public Single with(ChartStyle changed) {
            return new Single(chart, height, data, changed);
        }

        @Override
        public Chart first() {
            return chart;
        }
    }

    /** Small charts in a grid. They may be built as they are read. */
    record Multiples(List<Chart> charts, Table data, ChartStyle style) implements Charts {
        public Multiples(List<Chart> charts, Table data) {
            this(charts, data, ChartStyle.NONE);
        }

        @Override
        public Multiples with(ChartStyle changed) {
            return new Multiples(charts, data, changed);
        }

        @Override
        public Chart first() {
            return charts.get(0);
        }
    }

    record Diagram(Flowchart flowchart, Table data) implements Picture {}
}
