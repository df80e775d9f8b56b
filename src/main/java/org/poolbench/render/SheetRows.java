package org.poolbench.render;

import java.util.ArrayList;
import java.util.List;
import org.poolbench.document.Block;
import org.poolbench.document.LazyList;
import org.poolbench.document.Report;
import org.poolbench.document.Value;

/** A report as the rows of a spreadsheet. A picture gives the data that it draws. */
final class SheetRows implements Block.Visitor<List<SheetRows.Line>> {
    enum Role {
        TITLE,
        PROSE,
        HEADER,
        BODY,
        RULED
    }

    record Line(Role role, List<Value> cells) {}

    private static final Line BLANK = new Line(Role.PROSE, List.of());

    private SheetRows() {}

    /** A report that is one table and nothing else starts with that table's header, so that programs can read it. */
    static List<List<Line>> of(Report report) {
        SheetRows rows = new SheetRows();
        List<Block> body = report.body();
        if (body.size() == 1 && body.get(0) instanceof Block.Table) {
            return List.of(body.get(0).accept(rows));
        }
        List<List<Line>> parts = new ArrayList<>();
        parts.add(rows.heading(new Block.Heading(report.title())));
        for (Block block : body) {
            List<Line> lines = block.accept(rows);
            parts.add(lines);
            parts.add(block instanceof Block.Heading || lines.isEmpty() ? List.of() : List.of(BLANK));
        }
        return parts;
    }

    @Override
    public List<Line> heading(Block.Heading heading) {
        return List.of(new Line(Role.TITLE, List.of(Value.of(heading.text()))));
    }

    @Override
    public List<Line> paragraph(Block.Paragraph paragraph) {
        return List.of(new Line(Role.PROSE, List.of(Value.of(paragraph.text()))));
    }

    @Override
    public List<Line> facts(Block.Facts facts) {
        return facts.facts().stream()
                .map(fact -> new Line(Role.PROSE, List.of(Value.key("render.fact", fact.label(), fact.value()))))
                .toList();
    }

    @Override
    public List<Line> table(Block.Table table) {
        int head = table.header().isEmpty() ? 0 : 1;
        return LazyList.of(
                head + table.rows().size(),
                i -> i < head
                        ? new Line(Role.HEADER, table.header())
                        : new Line(
                                table.rules().contains(i - head) ? Role.RULED : Role.BODY,
                                table.rows().get(i - head)));
    }

    @Override
    public List<Line> picture(Block.Picture picture) {
        return table(picture.data());
    }
}
