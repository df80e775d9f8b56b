package org.poolbench.ui.kit;

import java.util.Arrays;
import java.util.function.Consumer;
import org.poolbench.message.Language;

/** The choice of a language, each in its own name. */
public final class Languages {
    private Languages() {}

    public static Picker<Language> picker(WindowContext context, Language chosen, Consumer<Language> onPick) {
        Picker<Language> picker = context.controls().picker(Language.values(), chosen, onPick);
        picker.setStyle(new Fonts(
                        context.translator().language(),
                        Arrays.stream(Language.values()).map(each -> context.text(each.label())))
                .style());
        return picker;
    }
}
