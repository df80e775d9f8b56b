package org.poolbench.command.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.chapter.Chapter;
import org.poolbench.chapter.ChapterOutline;
import org.poolbench.chapter.ChapterPreview;
import org.poolbench.chapter.ChapterSection;
import org.poolbench.chapter.Study;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Environment;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.Significance;
import org.poolbench.command.longrun.SeriesTests;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.expr.Syntax;
import org.poolbench.message.DecimalSign;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Language;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.render.paper.PaperFormat;
import org.poolbench.report.DataReports;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.SafeFiles;

/** Shows a results chapter, or writes it to the file that is named before the equations. */
public record WriteUpCommand() implements Command {
    public static final Option<ChapterOutline> OUTLINE =
            Option.choice("outline", ChapterOutline.values()).byDefault(ChapterOutline.JOURNAL);

    public static final Option<List<ChapterSection>> PARTS = new Option<>(
            "parts",
            WriteUpCommand::sections,
            sections -> sections.stream().map(ChapterSection::word).collect(Collectors.joining(" ")),
            Text.of(
                    "writeup.takes-parts",
                    Stream.of(ChapterSection.values()).map(ChapterSection::word).collect(Collectors.joining(" "))));

    public static final Option<String> MAIN = Option.text("main");
    public static final Option<String> FOCUS = Option.text("focus");
    public static final Option<Language> LANGUAGE = Option.choice("lang", Language.values());
    public static final Option<DecimalSign> DECIMAL = Option.choice("decimal", DecimalSign.values());
    public static final Option<String> TITLE = Option.text("title");

    private static Optional<List<ChapterSection>> sections(String text) {
        List<String> words =
                Syntax.words(text.toLowerCase(Locale.ROOT)).stream().distinct().toList();
        List<ChapterSection> sections = words.stream()
                .flatMap(word -> Stream.of(ChapterSection.values())
                        .filter(section -> section.word().equals(word)))
                .toList();
        return Optional.of(sections).filter(all -> !all.isEmpty() && all.size() == words.size());
    }

    @Override
    public String verb() {
        return "writeup";
    }

    @Override
    public Kind kind() {
        return Kind.FILES;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(OUTLINE, PARTS, MAIN, FOCUS, TITLE, LANGUAGE, DECIMAL, Significance.LEVEL);
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("writeup.title").withHelp(new HelpTopic("writeup.help"));
    }

    @Override
    public boolean onlyShows(Statement statement) {
        return fileIn(statement).isEmpty();
    }

    @Override
    public boolean readsEquations() {
        return true;
    }

    /** An equation's name has neither quotes nor a dot. */
    private static Optional<String> fileIn(Statement statement) {
        return Syntax.words(statement.arguments()).stream()
                .findFirst()
                .filter(word -> word.startsWith("\"") || word.contains("."))
                .map(Syntax::unquote);
    }

    @Override
    public Outcome run(Call call) {
        Environment environment = call.environment();
        Optional<Path> file = fileIn(call.statement()).map(environment::resolve);
        Optional<PaperFormat> format = file.map(PaperFormat::of);
        Options options = call.options();
        Language language =
                options.get(LANGUAGE).orElse(environment.translator().language());
        Translator translator = Translator.of(language, options.get(DECIMAL).orElse(language.usualSign()));
        Study study = new StudyReader(call.speaking(translator))
                .read(Syntax.words(call.arguments()).stream()
                        .skip(file.isPresent() ? 1 : 0)
                        .toList());
        Chapter chapter = Chapter.of(
                study,
                options.get(PARTS)
                        .orElse(options.value(OUTLINE)
                                .sections(
                                        study.main().spec(),
                                        study.equations().size() > 1,
                                        SeriesTests.belongTo(study.main(), call.workspace()))),
                options.get(TITLE).map(Text::literal).orElse(Text.of("chapter.title")),
                translator);
        Outcome shown = call.showing(
                ChapterPreview.of(
                        chapter, Optional.of(translator).filter(own -> !own.equals(environment.translator()))),
                study.equations());
        return file.isEmpty()
                ? shown
                : write(
                        out -> format.orElseThrow().write(chapter.paper(), translator, out),
                        file.get(),
                        shown.output().orElseThrow().notes(),
                        call);
    }

    private static Outcome write(SafeFiles.Content content, Path file, List<Note> forAuthor, Call call) {
        Environment environment = call.environment();
        List<Note> notes = new ArrayList<>(forAuthor);
        environment
                .dataFiles()
                .write(file, content, environment.overseer())
                .ifPresent(
                        kept -> notes.addAll(DataReports.keptBeside(file, kept).notes()));
        return notes.isEmpty()
                ? Outcome.of(call.workspace())
                : Outcome.remarking(
                        call.workspace(),
                        new Report(
                                Text.of("view.exported", String.valueOf(file.getFileName())),
                                List.of(),
                                notes,
                                () -> new Data.Fields().put("file", file.toString())));
    }
}
