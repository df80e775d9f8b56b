package org.poolbench.document.paper;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.message.Text;

/** A chapter of a thesis. Its tables, figures and equations are numbered in the order in which they stand. */
public record Paper(Text title, List<Part> parts) {
    /** The part's number among those of its kind, from 1. */
    public int numberOf(Part.Numbered part) {
        List<Part> alike = parts.stream()
                .filter(other -> other.getClass() == part.getClass())
                .toList();
        return 1
                + IntStream.range(0, alike.size())
                        .filter(i -> ((Part.Numbered) alike.get(i)).id().equals(part.id()))
                        .findFirst()
                        .orElseThrow();
    }

    /** Such as "Table 2". */
    public Text nameOf(Part.Numbered part) {
        return part.name(Integer.toString(numberOf(part)));
    }

    /** With its pointers written out, for a format that has no cross-references. */
    public Text textOf(Part.Prose prose) {
        return Text.sentences(prose.sentences().stream()
                .map(sentence -> sentence.wording()
                        .apply(sentence.target().map(this::nameOf).orElse(Text.EMPTY)))
                .toList());
    }

    /** The part that follows this very one. */
    @SuppressWarnings("ReferenceEquality") // Two parts may be equal.
    public Optional<Part> after(Part part) {
        return IntStream.range(1, parts.size())
                .filter(i -> parts.get(i - 1) == part)
                .mapToObj(parts::get)
                .findFirst();
    }

    /** Every heading is, but that of the references. */
    public boolean isNumbered(Part.Heading heading) {
        return after(heading).filter(Part.References.class::isInstance).isEmpty();
    }
}
