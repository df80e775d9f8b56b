package org.poolbench.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import org.poolbench.document.Flowchart;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;

/** Paints a flowchart. The path taken is coloured and bold, and the rest is grey. */
record FlowchartPainter(Graphics2D graphics, Translator translator) {
    private static final Color TAKEN = Palette.of(0);
    private static final Color TINT = new Color(0xE8F3FA);
    private static final double HEAD = 8;

    void paint(Flowchart chart) {
        chart.arrows().forEach(this::arrow);
        chart.boxes().forEach(this::box);
    }

    private void box(Flowchart.Box box) {
        boolean chosen = box.taken() && !box.question();
        double corner = box.question() ? 10 : box.height();
        RoundRectangle2D shape = new RoundRectangle2D.Double(
                box.x() - box.width() / 2.0, box.y() - box.height() / 2.0, box.width(), box.height(), corner, corner);
        graphics.setPaint(chosen ? TAKEN : box.taken() ? TINT : Color.WHITE);
        graphics.fill(shape);
        pen(box.taken());
        graphics.draw(shape);
        double baseline = box.y() + 5 - 8.5 * box.lines().size();
        graphics.setPaint(chosen ? Color.WHITE : box.taken() ? Palette.INK : Palette.MUTED);
        centred(box.title(), Palette.font(13, true), box.x(), baseline, box.width() - 14);
        for (Text line : box.lines()) {
            baseline += 17.5;
            centred(line, Palette.font(12, false), box.x(), baseline, box.width() - 14);
        }
    }

    /** Straight across between boxes in one row, and otherwise straight down. */
    private void arrow(Flowchart.Arrow arrow) {
        Flowchart.Box from = arrow.from();
        Flowchart.Box to = arrow.to();
        double across = from.y() == to.y() ? Math.signum(to.x() - from.x()) : 0;
        double down = 1 - Math.abs(across);
        double startX = down > 0 ? to.x() : from.x() + across * from.width() / 2;
        double startY = from.y() + down * from.height() / 2;
        double tipX = to.x() - across * to.width() / 2;
        double tipY = to.y() - down * to.height() / 2;
        pen(arrow.taken());
        graphics.draw(new Line2D.Double(startX, startY, tipX - across * HEAD, tipY - down * HEAD));
        Path2D head = new Path2D.Double();
        head.moveTo(tipX, tipY);
        head.lineTo(tipX - across * HEAD - down * HEAD / 2, tipY - down * HEAD - across * HEAD / 2);
        head.lineTo(tipX - across * HEAD + down * HEAD / 2, tipY - down * HEAD + across * HEAD / 2);
        graphics.fill(head);
        graphics.setPaint(arrow.taken() ? TAKEN : Palette.MUTED);
        centred(
                arrow.label(),
                Palette.font(12, arrow.taken()),
                (startX + tipX) / 2 + 26 * down,
                (startY + tipY) / 2 + (down > 0 ? 3 : -8),
                130);
    }

    private void pen(boolean taken) {
        graphics.setPaint(taken ? TAKEN : Palette.LINE);
        graphics.setStroke(new BasicStroke(taken ? 2 : 1));
    }

    /** Text that is too wide is set smaller. */
    private void centred(Text text, Font font, double x, double baseline, double room) {
        String words = translator.text(text);
        double width =
                font.getStringBounds(words, graphics.getFontRenderContext()).getWidth();
        graphics.setFont(width > room ? font.deriveFont((float) (font.getSize() * room / width)) : font);
        graphics.drawString(
                words,
                (float) (x
                        - graphics.getFont()
                                        .getStringBounds(words, graphics.getFontRenderContext())
                                        .getWidth()
                                / 2),
                (float) baseline);
    }
}
