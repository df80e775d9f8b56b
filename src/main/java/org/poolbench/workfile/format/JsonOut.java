package org.poolbench.workfile.format;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A JSON object in the making. */
record JsonOut(JsonObject json) {
    JsonOut() {
        this(new JsonObject());
    }

    /** JSON has no number for what is missing or infinite, so those go in quotes. */
    static JsonElement number(double value) {
        if (!Double.isFinite(value)) {
            return new JsonPrimitive(Double.toString(value));
        }
        return Double.compare(value, (int) value) == 0 ? new JsonPrimitive((int) value) : new JsonPrimitive(value);
    }

    static JsonElement numbers(double[] values) {
        return list(Arrays.stream(values).boxed().toList(), JsonOut::number);
    }

    static <T> JsonArray list(Collection<T> items, Function<T, JsonElement> writer) {
        JsonArray array = new JsonArray(items.size());
        items.forEach(item -> array.add(writer.apply(item)));
        return array;
    }

    static byte[] utf8(JsonElement json) {
        return json.toString().getBytes(StandardCharsets.UTF_8);
    }

    @CanIgnoreReturnValue
    JsonOut put(String key, JsonElement value) {
        json.add(key, value);
        return this;
    }

    @CanIgnoreReturnValue
    JsonOut put(String key, String value) {
        return put(key, new JsonPrimitive(value));
    }

    @CanIgnoreReturnValue
    JsonOut put(String key, double value) {
        return put(key, number(value));
    }

    @CanIgnoreReturnValue
    JsonOut put(String key, boolean value) {
        return put(key, new JsonPrimitive(value));
    }

    @CanIgnoreReturnValue
    JsonOut put(String key, List<String> values) {
        return put(key, values, JsonPrimitive::new);
    }

    @CanIgnoreReturnValue
    <T> JsonOut put(String key, Collection<T> items, Function<T, JsonElement> writer) {
        return put(key, list(items, writer));
    }

    /** Leaves the key out if there is no value. */
    @CanIgnoreReturnValue
    <T> JsonOut put(String key, Optional<T> value, Function<T, JsonElement> writer) {
        value.ifPresent(present -> put(key, writer.apply(present)));
        return this;
    }
}
