package org.poolbench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "message",
            "option",
            "numeric",
            "panel",
            "expr",
            "importing",
            "model",
            "design",
            "result",
            "regression",
            "estimate",
            "inference",
            "prepare",
            "document",
            "report",
            "render",
            "syntax",
            "workfile",
            "chapter",
            "command",
            "cli",
            "ui");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.poolbench");

    @Test
    void dataFlowsOneWay() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(pattern(LAYERS.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(i + 1, LAYERS.size()).stream()
                            .map(ArchitectureTest::pattern)
                            .toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void everyPackageHasAPlace() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName().replaceAll("^org\\.poolbench\\.?|\\..*", ""))
                        .filter(name -> !name.isEmpty())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
    }

    @Test
    void estimationKnowsNothingOfFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(LAYERS.subList(LAYERS.indexOf("model"), LAYERS.indexOf("inference") + 1).stream()
                        .map(ArchitectureTest::pattern)
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(pattern("importing"))
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage(pattern("ui"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "atlantafx..")
                .check(CLASSES);
    }

    private static String pattern(String layer) {
        return "org.poolbench." + layer + "..";
    }
}
