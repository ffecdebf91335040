package org.undertone.core.operation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.undertone.core.Numbers;

/** A run's key figures, in the order in which they are put. Keys carry their unit. */
public final class Summary {
  private static final String WARNINGS = "warnings";

  private final JsonObject json = new JsonObject();

  /** A value that is not finite becomes null. */
  public Summary put(String key, double value) {
    json.addProperty(key, Double.isFinite(value) ? Double.valueOf(value) : null);
    return this;
  }

  public Summary put(String key, long value) {
    json.addProperty(key, value);
    return this;
  }

  public Summary put(String key, boolean value) {
    json.addProperty(key, value);
    return this;
  }

  public Summary put(String key, String value) {
    json.addProperty(key, value);
    return this;
  }

  public Summary put(String key, List<Summary> parts) {
    var array = new JsonArray();
    parts.forEach(part -> array.add(part.json));
    json.add(key, array);
    return this;
  }

  /** Puts all that a run's summary has, but for its warnings. */
  public Summary putAll(String summary) {
    JsonParser.parseString(summary).getAsJsonObject().asMap().forEach(json::add);
    json.remove(WARNINGS);
    return this;
  }

  /** A number in a run's summary; empty if it has none by that key. */
  public static OptionalDouble number(String summary, String key) {
    return JsonParser.parseString(summary).getAsJsonObject().get(key) instanceof JsonPrimitive value
            && value.isNumber()
        ? OptionalDouble.of(value.getAsDouble())
        : OptionalDouble.empty();
  }

  String toJson(List<String> warnings) {
    JsonObject whole = json.deepCopy();
    var array = new JsonArray();
    warnings.forEach(array::add);
    whole.add(WARNINGS, array);
    var text = new StringWriter();
    try (var out = new JsonWriter(text)) {
      out.setIndent("  ");
      write(whole, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Every run records its summary, and a Gson would load its many adapters to do this. */
  private static void write(JsonElement element, JsonWriter out) throws IOException {
    if (element instanceof JsonObject object) {
      out.beginObject();
      for (Map.Entry<String, JsonElement> entry : object.entrySet()) {
        write(entry.getValue(), out.name(entry.getKey()));
      }
      out.endObject();
    } else if (element instanceof JsonArray array) {
      out.beginArray();
      for (JsonElement each : array) {
        write(each, out);
      }
      out.endArray();
    } else if (!(element instanceof JsonPrimitive value)) {
      out.nullValue();
    } else if (value.isNumber()) {
      out.value(value.getAsNumber());
    } else if (value.isBoolean()) {
      out.value(value.getAsBoolean());
    } else {
      out.value(value.getAsString());
    }
  }

  /** A run's summary as rounded text by key, with a line for each part, and without warnings. */
  public static Map<String, String> forReading(String summary) {
    Map<String, String> lines = new LinkedHashMap<>();
    JsonObject object = JsonParser.parseString(summary).getAsJsonObject();
    object.remove(WARNINGS);
    object
        .asMap()
        .forEach(
            (key, value) -> {
              if (value instanceof JsonArray parts) {
                for (int i = 0; i < parts.size(); i++) {
                  lines.put(key + " " + (i + 1), readable(parts.get(i)));
                }
              } else {
                lines.put(key, readable(value));
              }
            });
    return lines;
  }

  private static String readable(JsonElement value) {
    if (value instanceof JsonObject part) {
      return String.join(
          ", ",
          part.entrySet().stream().map(e -> e.getKey() + " " + readable(e.getValue())).toList());
    }
    if (!value.isJsonPrimitive()) {
      return value.isJsonNull() ? "none" : value.toString();
    }
    return value.getAsJsonPrimitive().isNumber()
        ? Numbers.rounded(value.getAsDouble(), 4)
        : value.getAsString();
  }
}
