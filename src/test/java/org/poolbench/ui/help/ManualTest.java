package org.poolbench.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.poolbench.command.Commands;
import org.poolbench.syntax.Statement;

class ManualTest {
    private static final Path DOCS = Path.of("docs");

    private record Page(Set<String> anchors, List<String> destinations) {
        static Page of(String file) {
            Page page = new Page(new HashSet<>(), new ArrayList<>());
            new ManualPage(file).parsed().accept(new AbstractVisitor() {
                @Override
                public void visit(Heading heading) {
                    page.anchors()
                            .add(ManualPage.anchorOf(TextContentRenderer.builder()
                                    .build()
                                    .render(heading)
                                    .strip()));
                }

                @Override
                public void visit(Link link) {
                    page.destinations().add(link.getDestination());
                }

                @Override
                public void visit(Image image) {
                    page.destinations().add(image.getDestination());
                }
            });
            return page;
        }
    }

    static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(String file) {
        for (String destination : Page.of(file).destinations().stream()
                .filter(link -> !link.startsWith("http"))
                .toList()) {
            String[] place = destination.split("#", -1);
            String target = place[0].isEmpty() ? file : place[0];
            assertThat(DOCS.resolve(target)).exists();
            if (place.length > 1 && !target.startsWith("..")) {
                assertThat(Page.of(target).anchors()).as(destination).contains(place[1]);
            }
        }
    }

    @Test
    void theContentsListEveryPage() throws IOException {
        assertThat(Page.of(ManualPage.CONTENTS.file()).destinations())
                .containsAll(pages().stream()
                        .filter(page -> !page.equals(ManualPage.CONTENTS.file()))
                        .toList());
    }

    @Test
    void everyCommandOfferedToStataUsersIsOursWithItsOptions() throws IOException {
        List<String> ours = Files.readAllLines(DOCS.resolve(ManualPage.FROM_STATA.file())).stream()
                .filter(line -> line.startsWith("| `"))
                .flatMap(line -> Pattern.compile("`([^`]+)`")
                        .matcher(line.split(" \\| ", -1)[1])
                        .results()
                        .map(match -> match.group(1)))
                .toList();
        assertThat(ours)
                .hasSizeGreaterThan(50)
                .allSatisfy(command -> Commands.of(Statement.parse(command)).read(Statement.parse(command)));
    }
}
