package org.poolbench.workfile.format;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A place in a JSON document. Whatever is absent or of another type is {@link Unreadable}.
 *
 * @param key the nearest key above it, which a refusal names
 */
record JsonIn(String key, JsonElement json) {
    static JsonIn parse(String name, byte[] utf8) {
        try {
            return new JsonIn(name, JsonParser.parseString(new String(utf8, StandardCharsets.UTF_8)));
        } catch (JsonParseException e) {
            throw new Unreadable(name);
        }
    }

    JsonObject object() {
        Unreadable.unless(json.isJsonObject(), key);
        return json.getAsJsonObject();
    }

    Optional<JsonIn> find(String field) {
        return Optional.ofNullable(object().get(field))
                .filter(value -> !value.isJsonNull())
                .map(value -> new JsonIn(field, value));
    }

    JsonIn get(String field) {
        return find(field).orElseThrow(() -> new Unreadable(field));
    }

    /** Each field, under its own key. */
    List<JsonIn> fields() {
        return object().entrySet().stream()
                .map(field -> new JsonIn(field.getKey(), field.getValue()))
                .toList();
    }

    <T> List<T> list(Function<JsonIn, T> reader) {
        Unreadable.unless(json.isJsonArray(), key);
        return json.getAsJsonArray().asList().stream()
                .map(item -> reader.apply(new JsonIn(key, item)))
                .toList();
    }

    boolean isString() {
        return json instanceof JsonPrimitive value && value.isString();
    }

    String string() {
        Unreadable.unless(isString(), key);
        return json.getAsString();
    }

    String string(String field) {
        return get(field).string();
    }

    List<String> strings() {
        return list(JsonIn::string);
    }

    /** One that is missing or infinite stands in quotes. */
    double number() {
        Unreadable.unless(json.isJsonPrimitive(), key);
        try {
            return json.getAsDouble();
        } catch (NumberFormatException e) {
            throw new Unreadable(key);
        }
    }

    double number(String field) {
        return get(field).number();
    }

    double[] numbers() {
        return list(JsonIn::number).stream().mapToDouble(Double::doubleValue).toArray();
    }

    int whole() {
        double number = number();
        Unreadable.unless(number == (int) number, key);
        return (int) number;
    }

    int whole(String field) {
        return get(field).whole();
    }

    boolean flag(String field) {
        JsonElement value = get(field).json;
        Unreadable.unless(value instanceof JsonPrimitive flag && flag.isBoolean(), field);
        return value.getAsBoolean();
    }

    <C> C choice(C[] choices, Function<C, String> spelling) {
        return among(choices, spelling, string());
    }

    /** A constant that is stored under its name. */
    <C extends Enum<C>> C constant(String field, C[] constants) {
        return get(field).choice(constants, Enum::name);
    }

    static <C> C among(C[] choices, Function<C, String> spelling, String word) {
        return Arrays.stream(choices)
                .filter(choice -> spelling.apply(choice).equals(word))
                .findFirst()
                .orElseThrow(() -> new Unreadable(word));
    }
}
