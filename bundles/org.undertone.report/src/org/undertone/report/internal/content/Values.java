package org.undertone.report.internal.content;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A run's summary, or one part of it, whatever keys it has. */
final class Values {
  private static final Pattern KEY = Pattern.compile("\\{(\\w+)}");

  private final JsonObject json;

  private Values(JsonObject json) {
    this.json = json;
  }

  /** Of several summaries, the first with a key gives its value. */
  static Values of(List<String> summaries) {
    var all = new JsonObject();
    for (String summary : summaries) {
      if (summary != null && JsonParser.parseString(summary) instanceof JsonObject object) {
        object.asMap().forEach(all.asMap()::putIfAbsent);
      }
    }
    all.remove("warnings");
    return new Values(all);
  }

  /** Of single values. */
  List<String> keys() {
    return json.keySet().stream().filter(key -> !json.get(key).isJsonArray()).toList();
  }

  /** Of lists of parts. */
  List<String> listKeys() {
    return json.keySet().stream()
        .filter(key -> parts(key).stream().anyMatch(part -> !part.keys().isEmpty()))
        .toList();
  }

  boolean has(String key) {
    return json.has(key);
  }

  /** NaN if there is none. */
  double number(String key) {
    return json.get(key) instanceof JsonPrimitive value && value.isNumber()
        ? value.getAsDouble()
        : Double.NaN;
  }

  boolean is(String key, boolean expected) {
    return new JsonPrimitive(expected).equals(json.get(key));
  }

  /** Any value, for reading. */
  String text(String key) {
    JsonElement value = json.get(key);
    if (value instanceof JsonPrimitive simple) {
      return simple.isNumber()
          ? Words.number(simple.getAsDouble())
          : simple.isBoolean() ? Words.yesOrNo(simple.getAsBoolean()) : simple.getAsString();
    }
    return value == null || value.isJsonNull() ? Words.NONE : value.toString();
  }

  List<Values> parts(String key) {
    return json.get(key) instanceof JsonArray array
        ? array.asList().stream()
            .filter(JsonElement::isJsonObject)
            .map(part -> new Values(part.getAsJsonObject()))
            .toList()
        : List.of();
  }

  /** A sentence with values in place of its keys in braces; empty unless each has a value. */
  Optional<String> fill(String template) {
    return KEY.matcher(template)
            .results()
            .allMatch(key -> json.get(key.group(1)) instanceof JsonPrimitive)
        ? Optional.of(
            KEY.matcher(template).replaceAll(key -> Matcher.quoteReplacement(text(key.group(1)))))
        : Optional.empty();
  }
}
