package org.poolbench.ui.help;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.poolbench.message.Resources;

/** A page of the manual, which the application carries so that it can be read offline. */
public record ManualPage(String file) {
    public static final ManualPage GUIDE = named("guide");
    public static final ManualPage WHICH_METHOD = named("which-method");
    public static final ManualPage FROM_STATA = named("stata");
    public static final ManualPage BIBLIOGRAPHY = named("bibliography");
    static final ManualPage CONTENTS = named("README");

    private static ManualPage named(String name) {
        return new ManualPage(name + ".md");
    }

    Node parsed() {
        return Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(new String(bytes(file), StandardCharsets.UTF_8));
    }

    static byte[] bytes(String name) {
        return Resources.bytes("docs/" + name);
    }

    /** What a link calls a heading, as on GitHub. */
    static String anchorOf(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }
}
