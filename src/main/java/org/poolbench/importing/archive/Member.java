package org.poolbench.importing.archive;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A file from an archive.
 *
 * @param name its name there, with its folders
 * @param copy where it has been unpacked
 */
record Member(String name, Path copy) {
    private static final Pattern LITTER = Pattern.compile("(^|/)(__MACOSX/|\\.[^./]|~\\$|Thumbs\\.db$|desktop\\.ini$)");
    private static final Set<String> NEVER_DATA = Set.of(
            "ado", "bib", "css", "do", "doc", "docx", "gif", "inp", "ipynb", "jpeg", "jpg", "js", "log", "m", "md",
            "odt", "pdf", "png", "pptx", "prg", "py", "r", "rmd", "rtf", "sas", "smcl", "sps", "svg", "tex");
    private static final Pattern DESCRIPTION = Pattern.compile(
            "^meta[-_ ]?data|[-_ ]meta[-_ ]?data\\.|read[-_ ]?me|code[-_ ]?book|^licen[cs]e\\b|footnote",
            Pattern.CASE_INSENSITIVE);

    /** What a system leaves in folders, and its user never sees. */
    static boolean isLitter(String name) {
        return LITTER.matcher(name).find();
    }

    /** Programs and papers are not even unpacked. */
    static boolean mayBeData(String name) {
        return !NEVER_DATA.contains(extension(name));
    }

    private static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    String extension() {
        return extension(name);
    }

    /** Whether its name says that it only describes the data. */
    boolean isDescription() {
        return DESCRIPTION.matcher(name.substring(name.lastIndexOf('/') + 1)).find();
    }
}
