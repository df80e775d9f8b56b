package org.poolbench.ui.main;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.message.Language;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.search.Findable;

/** Lists the actions of menus for the search. The other names of the message {@code x} are in {@code x-aka}, between semicolons. */
final class Catalogue {
    private final WindowContext context;
    private final Map<Text, Findable> byLabel = new LinkedHashMap<>();

    private Catalogue(WindowContext context) {
        this.context = context;
    }

    static List<Findable> of(WindowContext context, Menus menus) {
        Catalogue catalogue = new Catalogue(context);
        Stream.concat(menus.all().stream(), menus.unlisted().stream()).forEach(menu -> catalogue.add(menu, List.of()));
        return List.copyOf(catalogue.byLabel.values());
    }

    private void add(MenuPart.Submenu menu, List<String> above) {
        List<String> path = Stream.concat(above.stream(), Stream.of(menu.key())).toList();
        List<String> hints =
                path.stream().flatMap(key -> names(key, Text.of(key))).toList();
        String place = path.stream().map(context::text).collect(Collectors.joining(" > "));
        for (MenuPart part : MenuPart.current(menu.parts())) {
            if (part instanceof MenuPart.Submenu inner) {
                add(inner, path);
            } else if (part instanceof Action action) {
                byLabel.putIfAbsent(
                        action.label(),
                        new Findable(
                                context.text(action.label()),
                                place,
                                Stream.concat(names(action.key(), action.label()), Stream.of(action.word()))
                                        .toList(),
                                hints,
                                action.objection().apply(context.workspace()).map(context::text),
                                action.run()));
            }
        }
    }

    /** In every language, since a student may read one and have learnt the name in another. The window's comes first. */
    private Stream<String> names(String key, Text label) {
        String others = key + "-aka";
        return Stream.concat(Stream.of(context.translator().language()), Arrays.stream(Language.values()))
                .distinct()
                .map(Language::translator)
                .flatMap(translator -> Stream.concat(
                        Stream.of(translator.text(label)),
                        Translator.knows(others)
                                ? Arrays.stream(translator.text(others).split(";"))
                                : Stream.empty()))
                .map(String::strip);
    }
}
