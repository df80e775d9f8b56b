package org.poolbench.document.paper;

import java.util.List;
import org.poolbench.document.Block;
import org.poolbench.message.Text;

/** A piece of a {@link Paper}. */
public sealed interface Part {
    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R heading(Heading heading);

        R prose(Prose prose);

        R table(Table table);

        R figure(Figure figure);

        R equation(Equation equation);

        R references(References references);
    }

    /** A part that sentences can point to. */
    sealed interface Numbered extends Part {
        /** Unique in its paper. */
        String id();

        /** What a sentence calls it. */
        Text name(String number);
    }

    /** @param depth 1 for a section of the chapter, and 2 for a part of that */
    record Heading(Text text, int depth) implements Part {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.heading(this);
        }
    }

    record Prose(List<Sentence> sentences) implements Part {
        public static Prose of(Sentence... sentences) {
            return new Prose(List.of(sentences));
        }

        public static Prose of(List<Text> sentences) {
            return new Prose(sentences.stream().map(Sentence::of).toList());
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.prose(this);
        }
    }

    /** @param note set small under the table; may be empty */
    record Table(String id, Text caption, Block.Table content, Text note) implements Numbered {
        @Override
        public Text name(String number) {
            return Text.of("paper.table", number);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.table(this);
        }
    }

    record Figure(String id, Text caption, Block.Picture content, Text note) implements Numbered {
        /** For a reader who cannot see it. */
        public Text description() {
            return note.equals(Text.EMPTY) ? caption : Text.of("paper.description", caption, note);
        }

        @Override
        public Text name(String number) {
            return Text.of("paper.figure", number);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.figure(this);
        }
    }

    /** The left side equals the sum of the addends. A line may break before any of them. */
    record Equation(String id, List<Symbol> left, List<List<Symbol>> addends) implements Numbered {
        @Override
        public Text name(String number) {
            return Text.of("paper.equation", number);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.equation(this);
        }
    }

    record References(List<Reference> entries) implements Part {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.references(this);
        }
    }
}
