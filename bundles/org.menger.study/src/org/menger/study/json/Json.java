package org.menger.study.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.menger.text.TextFormat;

/**
 * A JSON object with typed access. Reading what is absent or of another kind throws.
 *
 * @param members the object
 */
public record Json(JsonObject members) {
  /** Returns an empty object. */
  public static Json object() {
    return new Json(new JsonObject());
  }

  /** Reads an object. */
  public static Json parse(String text) {
    return new Json(JsonParser.parseString(text).getAsJsonObject());
  }

  /** Returns it on one line. */
  public String text() {
    return members.toString();
  }

  /** Returns it for people and other programs to read, with null for what is not finite. */
  public String indented() {
    StringWriter text = new StringWriter();
    JsonWriter out = new JsonWriter(text);
    out.setIndent("  ");
    try {
      write(members, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text + "\n";
  }

  /** Gson would do this too, but loading it takes a noticeable share of a short run. */
  private static void write(JsonElement element, JsonWriter out) throws IOException {
    if (element instanceof JsonObject object) {
      out.beginObject();
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        write(member.getValue(), out.name(member.getKey()));
      }
      out.endObject();
    } else if (element instanceof JsonArray array) {
      out.beginArray();
      for (JsonElement item : array) {
        write(item, out);
      }
      out.endArray();
    } else if (!(element instanceof JsonPrimitive value)) {
      out.nullValue();
    } else if (value.isNumber()) {
      out.value(Double.isFinite(value.getAsDouble()) ? value.getAsNumber() : null);
    } else if (value.isBoolean()) {
      out.value(value.getAsBoolean());
    } else {
      out.value(value.getAsString());
    }
  }

  /** Returns a record as an object, with a member for each component. */
  public static Json of(Record value) {
    Json json = object();
    try {
      for (RecordComponent part : value.getClass().getRecordComponents()) {
        json.with(part.getName(), part.getAccessor().invoke(value));
      }
    } catch (ReflectiveOperationException hidden) {
      throw new IllegalArgumentException(hidden);
    }
    return json;
  }

  /**
   * Adds a member, and returns this. Lists and arrays of numbers become arrays, maps and public
   * records objects, and constants their names. Whatever is empty or NaN becomes null.
   */
  public Json with(String name, Object value) {
    members.add(name, element(value));
    return this;
  }

  /** Adds a list of objects, and returns this. */
  public <T> Json withAll(String name, Collection<T> values, Function<T, Json> writer) {
    return with(name, values.stream().map(writer).toList());
  }

  /**
   * Adds a map as a list of objects, each with a key and a value under their names, and returns
   * this.
   */
  public <V> Json withEntries(
      String name, Map<?, V> map, String key, String value, Function<V, ?> writer) {
    return withAll(
        name,
        map.entrySet(),
        entry -> object().with(key, entry.getKey()).with(value, writer.apply(entry.getValue())));
  }

  private static JsonElement element(Object value) {
    if (value == null || value instanceof Double number && number.isNaN()) {
      return JsonNull.INSTANCE;
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (value instanceof Optional<?> optional) {
      return element(optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      return element(optional.orElse(Double.NaN));
    } else if (value instanceof double[] numbers) {
      return element(Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof List<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(element(item)));
      return array;
    } else if (value instanceof Map<?, ?> map) {
      JsonObject object = new JsonObject();
      map.forEach((key, item) -> object.add(word(key), element(item)));
      return object;
    } else if (value instanceof Record whole) {
      return (whole instanceof Json json ? json : of(whole)).members;
    }
    return new JsonPrimitive(word(value));
  }

  private static String word(Object value) {
    return value instanceof Enum<?> constant ? TextFormat.name(constant) : (String) value;
  }

  /** Returns whether there is a member that is not null. */
  public boolean has(String name) {
    return present(name).isPresent();
  }

  /** Returns a text. */
  public String string(String name) {
    return members.get(name).getAsString();
  }

  /** Returns a list of texts. */
  public List<String> strings(String name) {
    return members.getAsJsonArray(name).asList().stream().map(JsonElement::getAsString).toList();
  }

  /** Returns a list of numbers. */
  public List<Double> numbers(String name) {
    return members.getAsJsonArray(name).asList().stream().map(JsonElement::getAsDouble).toList();
  }

  /** Returns a truth value. */
  public boolean flag(String name) {
    return members.get(name).getAsBoolean();
  }

  /** Returns a whole number of 32 bits. */
  public int integer(String name) {
    return members.get(name).getAsInt();
  }

  /** Returns a whole number of 64 bits. */
  public long whole(String name) {
    return members.get(name).getAsLong();
  }

  /** Returns a number, which is NaN if it is null. */
  public double number(String name) {
    return members.get(name).isJsonNull() ? Double.NaN : members.get(name).getAsDouble();
  }

  /** Returns a number that may be absent or null. */
  public OptionalDouble optionalNumber(String name) {
    return present(name).stream().mapToDouble(JsonElement::getAsDouble).findFirst();
  }

  /** Returns an enum's constant. */
  public <E extends Enum<E>> E constant(String name, Class<E> type) {
    return TextFormat.constant(type, string(name)).orElseThrow();
  }

  /** Returns an object. */
  public Json child(String name) {
    return optional(name).orElseThrow();
  }

  /** Returns an object that may be absent or null. */
  public Optional<Json> optional(String name) {
    return present(name).map(element -> new Json(element.getAsJsonObject()));
  }

  /** Reads each object of a list. */
  public <T> List<T> all(String name, Function<Json, T> reader) {
    return objects(name).stream().map(reader).toList();
  }

  /** Returns a list of objects. */
  public List<Json> objects(String name) {
    return members.getAsJsonArray(name).asList().stream()
        .map(element -> new Json(element.getAsJsonObject()))
        .toList();
  }

  /** Reads a list of objects as a map, by the constant that each has under a key. */
  public <K extends Enum<K>, V> Map<K, V> entries(
      String name, String key, Class<K> type, Function<Json, V> reader) {
    return objects(name).stream()
        .collect(Collectors.toMap(each -> each.constant(key, type), reader));
  }

  /** For a list that an earlier format lacks. */
  public <T> List<T> allOrNone(String name, Function<Json, T> reader) {
    return has(name) ? all(name, reader) : List.of();
  }

  private Optional<JsonElement> present(String name) {
    return Optional.ofNullable(members.get(name)).filter(element -> !element.isJsonNull());
  }
}
