package org.poolbench.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.message.Translator;
import org.poolbench.panel.Decimals;

/** One JSON object on one line, with numbers at full precision. */
public final class JsonRenderer {
    private final JsonWriter json;
    private final Translator translator;

    private JsonRenderer(Writer out, Translator translator) {
        this.json = new JsonWriter(out);
        this.translator = translator;
    }

    public static void write(Report report, Translator translator, Writer out) throws IOException {
        List<Data.Fields> notes = report.notes().stream()
                .map(note ->
                        new Data.Fields().put("code", note.code().key()).put("text", new Data.Sentence(note.text())))
                .toList();
        new JsonRenderer(out, translator).write(report.data().get().put("notes", new Data.Items(notes)));
        out.write('\n');
    }

    private void write(Data data) throws IOException {
        if (data instanceof Data.Real real) {
            json.jsonValue(Double.isFinite(real.value()) ? Decimals.shortest(real.value()) : "null");
        } else if (data instanceof Data.Word word) {
            json.value(word.value());
        } else if (data instanceof Data.Flag flag) {
            json.value(flag.value());
        } else if (data instanceof Data.Sentence sentence) {
            json.value(translator.text(sentence.text()));
        } else if (data instanceof Data.Items list) {
            json.beginArray();
            for (Data item : list.items()) {
                write(item);
            }
            json.endArray();
        } else {
            json.beginObject();
            for (Map.Entry<String, Data> entry : ((Data.Fields) data).entries().entrySet()) {
                json.name(entry.getKey());
                write(entry.getValue());
            }
            json.endObject();
        }
    }
}
