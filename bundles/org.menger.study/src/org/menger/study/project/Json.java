package org.menger.study.project;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.menger.text.TextFormat;

/**
 * A JSON object with typed access. Reading what is absent or of another kind throws.
 *
 * @param members the object
 */
record Json(JsonObject members) {
  static Json object() {
    return new Json(new JsonObject());
  }

  static Json parse(String text) {
    return new Json(JsonParser.parseString(text).getAsJsonObject());
  }

  String text() {
    return members.toString();
  }

  Json with(String name, String value) {
    members.addProperty(name, value);
    return this;
  }

  Json with(String name, boolean value) {
    members.addProperty(name, value);
    return this;
  }

  Json with(String name, long value) {
    members.addProperty(name, value);
    return this;
  }

  /** NaN is written as null. */
  Json with(String name, double value) {
    members.addProperty(name, Double.isNaN(value) ? null : Double.valueOf(value));
    return this;
  }

  Json with(String name, Enum<?> value) {
    return with(name, TextFormat.name(value));
  }

  Json with(String name, Json value) {
    members.add(name, value.members);
    return this;
  }

  Json with(String name, Optional<Json> value) {
    members.add(name, value.map(Json::members).orElse(null));
    return this;
  }

  Json with(String name, List<String> values) {
    JsonArray array = new JsonArray();
    values.forEach(array::add);
    members.add(name, array);
    return this;
  }

  <T> Json withAll(String name, Collection<T> values, Function<T, Json> writer) {
    JsonArray array = new JsonArray();
    values.forEach(value -> array.add(writer.apply(value).members));
    members.add(name, array);
    return this;
  }

  String string(String name) {
    return members.get(name).getAsString();
  }

  Optional<String> optionalString(String name) {
    return present(name).map(JsonElement::getAsString);
  }

  List<String> strings(String name) {
    return members.getAsJsonArray(name).asList().stream().map(JsonElement::getAsString).toList();
  }

  boolean flag(String name) {
    return members.get(name).getAsBoolean();
  }

  int integer(String name) {
    return members.get(name).getAsInt();
  }

  long whole(String name) {
    return members.get(name).getAsLong();
  }

  double number(String name) {
    return members.get(name).getAsDouble();
  }

  OptionalDouble optionalNumber(String name) {
    return present(name).stream().mapToDouble(JsonElement::getAsDouble).findFirst();
  }

  <E extends Enum<E>> E constant(String name, Class<E> type) {
    return TextFormat.constant(type, string(name)).orElseThrow();
  }

  Json child(String name) {
    return optional(name).orElseThrow();
  }

  Optional<Json> optional(String name) {
    return present(name).map(element -> new Json(element.getAsJsonObject()));
  }

  <T> List<T> all(String name, Function<Json, T> reader) {
    return members.getAsJsonArray(name).asList().stream()
        .map(element -> reader.apply(new Json(element.getAsJsonObject())))
        .toList();
  }

  /** For a list that an earlier format lacks. */
  <T> List<T> allOrNone(String name, Function<Json, T> reader) {
    return members.has(name) ? all(name, reader) : List.of();
  }

  private Optional<JsonElement> present(String name) {
    return Optional.ofNullable(members.get(name)).filter(element -> !element.isJsonNull());
  }
}
