package org.poolbench.ui.main;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.poolbench.message.Text;

/** What a menu holds. The menu bar and the search are both made from these, so the search finds whatever a menu offers. */
sealed interface MenuPart permits Action, MenuPart.Submenu, MenuPart.Heading, MenuPart.Line, MenuPart.Later {
    MenuPart LINE = new Line();

    record Submenu(String key, List<MenuPart> parts) implements MenuPart {
        static Submenu of(String key, MenuPart... parts) {
            return new Submenu(key, List.of(parts));
        }
    }

    /** Says what the actions below it apply to. */
    record Heading(Text text) implements MenuPart {}

    record Line() implements MenuPart {}

    /** Parts that are listed each time the menu opens: they follow the work, and the start screen need not wait for them. */
    record Later(Supplier<List<? extends MenuPart>> parts) implements MenuPart {}

    /** The parts as they are now, with no {@link Later} among them. */
    static List<MenuPart> current(List<? extends MenuPart> parts) {
        return parts.stream()
                .flatMap(part ->
                        part instanceof Later later ? current(later.parts().get()).stream() : Stream.<MenuPart>of(part))
                .toList();
    }
}
