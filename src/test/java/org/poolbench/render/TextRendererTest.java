package org.poolbench.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import org.junit.jupiter.api.Test;

class TextRendererTest {
    @Test
    void aNameIsAsWideAsATerminalShowsIt() {
        assertThat(TextRenderer.width(Normalizer.normalize("Bogotá", Normalizer.Form.NFD)))
                .isEqualTo(6);
        assertThat(TextRenderer.width("東京 A")).isEqualTo(6);
    }
}
