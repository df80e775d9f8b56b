package org.poolbench.render.latex;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The characters that are written as LaTeX commands, which need no package and work under every engine. */
final class LatexSymbols {
    /** Each character is followed by the name of its command. */
    private static final String TEXT = """
            \\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar "textquotedbl
            `textasciigrave""";

    private static final String MATHEMATICS = """
            αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu νnu
            ξxi πpi ρrho σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ∆Delta ΘTheta ΛLambda ΞXi
            ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ≤leq ≥geq ≦leq ≧geq ≠neq ≈approx ≡equiv ∼sim ∝propto ∞infty ∂partial ∈in
            ∑Sigma ∏Pi √surd ∗ast ⋅cdot ∓mp ←leftarrow →rightarrow ↑uparrow ↓downarrow ↔leftrightarrow ⇒Rightarrow
            ⇔Leftrightarrow △bigtriangleup""";

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵀ";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥⱼ";
    private static final Map<Integer, String> COMMANDS = commands();

    private LatexSymbols() {}

    static Optional<String> of(int character) {
        return Optional.ofNullable(COMMANDS.get(character));
    }

    private static Map<Integer, String> commands() {
        Map<Integer, String> commands = new HashMap<>();
        "&%$#_{}".chars().forEach(c -> commands.put(c, "\\" + (char) c));
        // At the start of a row these would be read as options of the line break before it.
        "[]*".chars().forEach(c -> commands.put(c, "{" + (char) c + "}"));
        addNamed(commands, TEXT, "\\", "{}");
        addNamed(commands, MATHEMATICS, "$\\", "$");
        addScripts(commands, SUPERSCRIPTS, "\\textsuperscript");
        addScripts(commands, SUBSCRIPTS, "\\textsubscript");
        Map.of('−', "$-$", '′', "$'$", '″', "$''$", '‐', "-{}", '‑', "\\mbox{-}", 'ʻ', "`{}", 'ʼ', "'{}")
                .forEach((c, command) -> commands.put((int) c, command));
        // What a wrong encoding leaves in a name.
        commands.put(0xFFFD, "\\fbox{?}");
        return Map.copyOf(commands);
    }

    private static void addNamed(Map<Integer, String> commands, String list, String before, String after) {
        for (String entry : list.split("\\s+", -1)) {
            commands.put(entry.codePointAt(0), before + entry.substring(1) + after);
        }
    }

    private static void addScripts(Map<Integer, String> commands, String characters, String command) {
        characters.chars().forEach(c -> {
            String plain = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
            commands.put(c, command + "{" + plain.replace("−", "$-$") + "}");
        });
    }
}
