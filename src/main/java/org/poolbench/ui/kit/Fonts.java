package org.poolbench.ui.kit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.text.Font;
import org.poolbench.message.Language;
import org.poolbench.message.OperatingSystem;
import org.poolbench.panel.Panel;

/** Chooses a family that has the characters to be shown. */
public final class Fonts {
    private static final int SIZE = 13;
    private static final int FIRST_EAST_ASIAN = 0x2E80;
    private static final int LAST_EAST_ASIAN = 0xD7AF;
    private static final List<String> EAST_ASIAN = List.of(
            "Yu Gothic UI",
            "Meiryo UI",
            "Hiragino Sans",
            "Noto Sans CJK JP",
            "Noto Sans JP",
            "IPAexGothic",
            "IPAPGothic",
            "TakaoPGothic",
            "VL PGothic");

    private static final List<String> CHINESE = List.of(
            "Microsoft YaHei UI",
            "PingFang SC",
            "Hiragino Sans GB",
            "Noto Sans CJK SC",
            "Noto Sans SC",
            "WenQuanYi Micro Hei");

    /** Empty where the system font will do. */
    private final Optional<String> family;

    /** For a node that shows these texts among its own words. */
    public Fonts(Language language, Stream<String> texts) {
        this.family = family(language, texts);
    }

    public String style() {
        return family.map(name -> "-fx-font-family: '" + name + "';").orElse("");
    }

    /** Styles a window that may show a panel. */
    public static void apply(Node window, Language language, Optional<Panel> panel) {
        Stream<String> names = panel.stream()
                .flatMap(data -> Stream.concat(
                        data.columnNames().stream(),
                        data.index().units().stream().limit(100)));
        window.setStyle(new Fonts(language, names).style());
        window.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("noto-cjk"), window.getStyle().contains("Noto Sans CJK"));
    }

    /** The font of that style, for measuring text before it is shown. */
    public Font font() {
        return Font.font(family.orElse(null), SIZE);
    }

    /**
     * In Japanese the system font may show Chinese forms. On Linux it shows boxes in any language, because JavaFX does
     * not fall back on the Noto CJK fonts.
     */
    private static Optional<String> family(Language language, Stream<String> texts) {
        if (language == Language.CHINESE) {
            return CHINESE.stream().filter(Font.getFamilies()::contains).findFirst();
        }
        boolean needed = language == Language.JAPANESE
                || (OperatingSystem.current() == OperatingSystem.LINUX && texts.anyMatch(Fonts::isEastAsian));
        return needed ? EAST_ASIAN.stream().filter(Font.getFamilies()::contains).findFirst() : Optional.empty();
    }

    private static boolean isEastAsian(String text) {
        return text.chars().anyMatch(c -> c >= FIRST_EAST_ASIAN && c <= LAST_EAST_ASIAN);
    }
}
