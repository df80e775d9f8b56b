package org.poolbench.render.dataset;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.poolbench.panel.Names;

/** Names that Stata takes. They are plain ASCII, which EViews and gretl need too. */
final class StataNames {
    private static final int LONGEST = 32;
    private static final Pattern VALID = Pattern.compile("[A-Za-z_]\\w{0," + (LONGEST - 1) + "}");
    private static final Pattern RESERVED = Pattern.compile(
            "_all|_b|_coef|_cons|_n|_N|_pi|_pred|_rc|_se|_skip|_r_\\w+|byte|int|long|float|double|str(L|\\d+)|if|in|using|with|alias");

    private StataNames() {}

    /** A name that is valid stays. No two differ only in letter case, which the other programs ignore. */
    static List<String> of(List<String> names) {
        Set<String> taken = names.stream()
                .filter(StataNames::isValid)
                .map(Names::fold)
                .collect(Collectors.toCollection(HashSet::new));
        List<String> written = new ArrayList<>();
        for (String name : names) {
            written.add(isValid(name) ? name : unused(plain(name, written.size() + 1), taken));
        }
        return written;
    }

    private static boolean isValid(String name) {
        return VALID.matcher(name).matches() && !RESERVED.matcher(name).matches();
    }

    /** Accents are dropped, and a name in another script becomes v and the number of its column. */
    private static String plain(String name, int column) {
        String letters = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replace("ß", "ss")
                .replace('ı', 'i')
                .replace('ł', 'l')
                .replace('ø', 'o')
                .replace('đ', 'd')
                .replaceAll("\\W", "");
        String stem = letters.equals(name) ? name : letters.replaceAll("^_+|_+$", "");
        return stem.matches("[A-Za-z_].*") ? stem : "v" + column + (stem.isEmpty() ? "" : "_" + stem);
    }

    private static String unused(String stem, Set<String> taken) {
        for (int number = 1; ; number++) {
            String suffix = number > 1 ? "_" + number : isValid(cut(stem, "")) ? "" : "_";
            String name = cut(RESERVED.matcher(stem + suffix).matches() ? "v" + stem : stem, suffix);
            if (taken.add(Names.fold(name))) {
                return name;
            }
        }
    }

    private static String cut(String stem, String suffix) {
        return stem.substring(0, Math.min(stem.length(), LONGEST - suffix.length())) + suffix;
    }
}
