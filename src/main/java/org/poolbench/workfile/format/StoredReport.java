package org.poolbench.workfile.format;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.poolbench.document.Alignment;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Flowchart;
import org.poolbench.document.Report;
import org.poolbench.document.Value;

/** A report without charts in a workfile, whatever command made it. */
final class StoredReport {
    private static final int MOST_DIGITS = 30;

    private StoredReport() {}

    static JsonElement write(Report report) {
        return new JsonOut()
                .put("title", StoredText.write(report.title()))
                .put(
                        "blocks",
                        report.blocks(),
                        block -> block.accept(new BlockWriter()).json())
                .put("notes", report.notes(), StoredText::write)
                .put("data", write(report.data().get()))
                .json();
    }

    static Report read(JsonIn stored) {
        Data.Fields data = readFields(stored.get("data"));
        return new Report(
                StoredText.read(stored.get("title")),
                stored.get("blocks").list(StoredReport::readBlock),
                stored.get("notes").list(StoredText::readNote),
                () -> new Data.Fields(new LinkedHashMap<>(data.entries())));
    }

    private static final class BlockWriter implements Block.Visitor<JsonOut> {
        private static JsonOut block(String type) {
            return new JsonOut().put("type", type);
        }

        @Override
        public JsonOut heading(Block.Heading heading) {
            return block("heading")
                    .put("text", StoredText.write(heading.text()))
                    .put("major", heading.major());
        }

        @Override
        public JsonOut paragraph(Block.Paragraph paragraph) {
            return block("paragraph")
                    .put("text", StoredText.write(paragraph.text()))
                    .put("tone", paragraph.tone().name())
                    .put("remedies", paragraph.remedies(), StoredText::write);
        }

        @Override
        public JsonOut offer(Block.Offer offer) {
            return block("offer").put("text", StoredText.write(offer.label())).put("command", offer.command());
        }

        @Override
        public JsonOut facts(Block.Facts facts) {
            return block("facts")
                    .put(
                            "facts",
                            facts.facts(),
                            fact -> new JsonOut()
                                    .put("label", StoredText.write(fact.label()))
                                    .put("value", StoredText.write(fact.value()))
                                    .json());
        }

        @Override
        public JsonOut table(Block.Table table) {
            return block("table")
                    .put("header", table.header(), StoredReport::write)
                    .put("rows", table.rows(), row -> JsonOut.list(row, StoredReport::write))
                    .put("rules", table.rules(), JsonPrimitive::new)
                    .put("sortable", table.sortable());
        }

        @Override
        public JsonOut picture(Block.Picture picture) {
            Flowchart flowchart = ((Block.Diagram) picture).flowchart();
            return block("flowchart")
                    .put("height", flowchart.height())
                    .put("boxes", flowchart.boxes(), StoredReport::write)
                    .put(
                            "arrows",
                            flowchart.arrows(),
                            arrow -> new JsonOut()
                                    .put("from", write(arrow.from()))
                                    .put("to", write(arrow.to()))
                                    .put("label", StoredText.write(arrow.label()))
                                    .put("taken", arrow.taken())
                                    .json())
                    .put("table", table(picture.data()).json());
        }
    }

    private static Block readBlock(JsonIn stored) {
        return switch (stored.string("type")) {
            case "heading" -> new Block.Heading(StoredText.read(stored.get("text")), stored.flag("major"));
            case "paragraph" ->
                new Block.Paragraph(
                        StoredText.read(stored.get("text")),
                        stored.constant("tone", Block.Paragraph.Tone.values()),
                        StoredText.readRemedies(stored));
            case "offer" -> new Block.Offer(StoredText.read(stored.get("text")), stored.string("command"));
            case "facts" ->
                new Block.Facts(stored.get("facts")
                        .list(fact -> new Block.Facts.Fact(
                                StoredText.read(fact.get("label")), StoredText.read(fact.get("value")))));
            case "table" -> readTable(stored);
            case "flowchart" ->
                new Block.Diagram(
                        new Flowchart(
                                stored.whole("height"),
                                stored.get("boxes").list(StoredReport::readBox),
                                stored.get("arrows")
                                        .list(arrow -> new Flowchart.Arrow(
                                                readBox(arrow.get("from")),
                                                readBox(arrow.get("to")),
                                                StoredText.read(arrow.get("label")),
                                                arrow.flag("taken")))),
                        readTable(stored.get("table")));
            default -> throw new Unreadable(stored.string("type"));
        };
    }

    private static Block.Table readTable(JsonIn stored) {
        Block.Table table = new Block.Table(
                stored.get("header").list(StoredReport::readValue),
                stored.get("rows").list(row -> row.list(StoredReport::readValue)),
                Set.copyOf(stored.get("rules").list(JsonIn::whole)),
                stored.flag("sortable"));
        Unreadable.unless(table.rows().stream().allMatch(row -> row.size() == table.columns()), "rows");
        return table;
    }

    private static JsonElement write(Flowchart.Box box) {
        return new JsonOut()
                .put("x", box.x())
                .put("y", box.y())
                .put("width", box.width())
                .put("height", box.height())
                .put("title", StoredText.write(box.title()))
                .put("lines", box.lines(), StoredText::write)
                .put("question", box.question())
                .put("taken", box.taken())
                .json();
    }

    private static Flowchart.Box readBox(JsonIn box) {
        return new Flowchart.Box(
                box.whole("x"),
                box.whole("y"),
                box.whole("width"),
                box.whole("height"),
                StoredText.read(box.get("title")),
                box.get("lines").list(StoredText::read),
                box.flag("question"),
                box.flag("taken"));
    }

    private static JsonElement write(Value value) {
        JsonOut stored = new JsonOut().put("alignment", value.alignment().map(Alignment::name), JsonPrimitive::new);
        return value instanceof Value.Figure figure
                ? stored.put("number", figure.number())
                        .put("style", figure.digits().kind().name())
                        .put("significant", figure.digits().significant())
                        .put("decimals", figure.digits().decimals())
                        .put("prefix", figure.prefix())
                        .put("suffix", figure.suffix())
                        .json()
                : stored.put("text", StoredText.write(((Value.Words) value).text()))
                        .json();
    }

    private static Value readValue(JsonIn stored) {
        Optional<Alignment> alignment =
                stored.find("alignment").map(word -> word.choice(Alignment.values(), Alignment::name));
        if (stored.find("text").isPresent()) {
            return new Value.Words(StoredText.read(stored.get("text")), alignment);
        }
        Digits digits = new Digits(
                stored.constant("style", Digits.Kind.values()), stored.whole("significant"), stored.whole("decimals"));
        Unreadable.unless(
                IntStream.of(digits.significant(), digits.decimals())
                        .allMatch(count -> count >= 0 && count <= MOST_DIGITS),
                "decimals");
        return new Value.Figure(
                stored.number("number"), digits, stored.string("prefix"), stored.string("suffix"), alignment);
    }

    /** Each value is an object whose one key names its type. */
    private static JsonElement write(Data data) {
        JsonOut stored = new JsonOut();
        if (data instanceof Data.Real real) {
            stored.put("number", real.value());
        } else if (data instanceof Data.Word word) {
            stored.put("word", word.value());
        } else if (data instanceof Data.Flag flag) {
            stored.put("flag", flag.value());
        } else if (data instanceof Data.Sentence sentence) {
            stored.put("text", StoredText.write(sentence.text()));
        } else if (data instanceof Data.Items items) {
            stored.put("items", items.items(), StoredReport::write);
        } else {
            JsonOut fields = new JsonOut();
            ((Data.Fields) data).entries().forEach((key, value) -> fields.put(key, write(value)));
            stored.put("fields", fields.json());
        }
        return stored.json();
    }

    private static Data readData(JsonIn stored) {
        JsonIn value = stored.fields().stream().findFirst().orElseThrow(() -> new Unreadable(stored.key()));
        return switch (value.key()) {
            case "number" -> new Data.Real(value.number());
            case "word" -> new Data.Word(value.string());
            case "flag" -> new Data.Flag(stored.flag("flag"));
            case "text" -> new Data.Sentence(StoredText.read(value));
            case "items" -> new Data.Items(value.list(StoredReport::readData));
            default -> readFields(stored);
        };
    }

    private static Data.Fields readFields(JsonIn stored) {
        Data.Fields data = new Data.Fields();
        stored.get("fields").fields().forEach(field -> data.put(field.key(), readData(field)));
        return data;
    }
}
