package org.poolbench.workfile.format;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;

/**
 * Words in a workfile. A message is kept as its key and arguments, so that it opens in any language, and in English,
 * which is shown instead if the key has since gone or come to say something else.
 */
final class StoredText {
    private StoredText() {}

    static JsonElement write(Text text) {
        if (text instanceof Text.Literal literal) {
            return new JsonPrimitive(literal.value());
        }
        if (text instanceof Text.Joined joined) {
            return new JsonOut()
                    .put("parts", joined.parts(), StoredText::write)
                    .put("separator", write(joined.separator()))
                    .json();
        }
        Text.Keyed keyed = (Text.Keyed) text;
        return new JsonOut()
                .put("key", keyed.key())
                .put("arguments", keyed.arguments(), StoredText::writeArgument)
                .put("english", Translator.ENGLISH.text(text))
                .json();
    }

    private static JsonElement writeArgument(Object argument) {
        if (argument instanceof Number number) {
            return new JsonOut().put("number", number.doubleValue()).json();
        }
        return argument instanceof Text text ? write(text) : new JsonPrimitive(argument.toString());
    }

    static Text read(JsonIn stored) {
        if (stored.isString()) {
            return Text.literal(stored.string());
        }
        if (stored.find("parts").isPresent()) {
            return new Text.Joined(stored.get("parts").list(StoredText::read), read(stored.get("separator")));
        }
        Text.Keyed keyed =
                new Text.Keyed(stored.string("key"), stored.get("arguments").list(StoredText::readArgument));
        String english = stored.string("english");
        return stillSays(keyed, english) ? keyed : Text.literal(english);
    }

    private static Object readArgument(JsonIn stored) {
        return stored.isString()
                ? stored.string()
                : stored.find("number").<Object>map(JsonIn::number).orElseGet(() -> read(stored));
    }

    private static boolean stillSays(Text.Keyed keyed, String english) {
        try {
            return Translator.knows(keyed.key())
                    && Translator.ENGLISH.text(keyed).equals(english);
        } catch (IllegalArgumentException otherArguments) {
            return false;
        }
    }

    static JsonElement write(Note note) {
        return new JsonOut()
                .put("code", note.code().key())
                .put("text", write(note.text()))
                .put("remedies", note.remedies(), StoredText::write)
                .json();
    }

    static Note readNote(JsonIn stored) {
        return new Note(
                stored.get("code").choice(Note.Code.values(), Note.Code::key),
                read(stored.get("text")),
                readRemedies(stored));
    }

    static JsonElement write(Remedy remedy) {
        return new JsonOut()
                .put("label", write(remedy.label()))
                .put("command", remedy.command())
                .json();
    }

    /** Those of a note or a paragraph. Earlier releases stored none. */
    static List<Remedy> readRemedies(JsonIn owner) {
        return owner.find("remedies")
                .map(stored -> stored.list(remedy -> new Remedy(read(remedy.get("label")), remedy.string("command"))))
                .orElse(List.of());
    }
}
