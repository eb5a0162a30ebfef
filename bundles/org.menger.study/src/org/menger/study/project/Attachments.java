package org.menger.study.project;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.menger.core.Coordinates;
import org.menger.core.KnownPositions;
import org.menger.core.internal.runtime.Memory;
import org.menger.io.internal.file.Source;
import org.menger.io.site.Positions;
import org.menger.io.site.Units;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.study.json.Json;
import org.menger.text.TextFormat;

/**
 * The numbered entries of a project archive. Numbers are big-endian, lists of text are JSON, and
 * equal content is stored once.
 */
final class Attachments {
  private static final String FOLDER = "data/";

  private final List<byte[]> entries = new ArrayList<>();
  private final Map<ByteBuffer, Integer> numbers = new HashMap<>();

  static Attachments readFrom(Source source, ZipInputStream archive) throws IOException {
    Attachments attachments = new Attachments();
    long room = Memory.HEAP / 3;
    for (ZipEntry entry = ProjectFile.whole(source, archive::getNextEntry);
        entry != null;
        entry = ProjectFile.whole(source, archive::getNextEntry)) {
      if (!entry.getName().equals(FOLDER + attachments.entries.size())) {
        throw new ZipException("An entry is out of place.");
      }
      byte[] content = readEntry(source, archive, room);
      room -= content.length;
      attachments.entries.add(content);
    }
    return attachments;
  }

  /** Reads the current entry to its end, where its checksum is tested. */
  static byte[] readEntry(Source source, ZipInputStream archive, long room) throws IOException {
    byte[] content = archive.readNBytes((int) Math.min(room, Integer.MAX_VALUE - 16));
    if (archive.read() >= 0) {
      throw source.error(
          "The project is too large for a heap of "
              + TextFormat.bytes(Memory.HEAP)
              + ". Give Java more memory (-Xmx).");
    }
    return content;
  }

  void writeTo(ZipOutputStream archive) throws IOException {
    for (int number = 0; number < entries.size(); number++) {
      archive.putNextEntry(new ZipEntry(FOLDER + number));
      archive.write(entries.get(number));
    }
  }

  int add(byte[] content) {
    int number = numbers.computeIfAbsent(ByteBuffer.wrap(content), key -> entries.size());
    if (number == entries.size()) {
      entries.add(content);
    }
    return number;
  }

  int add(double[] values) {
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * values.length);
    buffer.asDoubleBuffer().put(values);
    return add(buffer.array());
  }

  int add(int[] values) {
    ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * values.length);
    buffer.asIntBuffer().put(values);
    return add(buffer.array());
  }

  int add(Json json) {
    return add(json.text().getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the entry whose number an object has under a name. */
  byte[] bytes(Json json, String name) {
    return entries.get(json.integer(name));
  }

  double[] doubles(Json json, String name) {
    byte[] content = bytes(json, name);
    double[] values = new double[content.length / Double.BYTES];
    ByteBuffer.wrap(content).asDoubleBuffer().get(values);
    return values;
  }

  int[] ints(Json json, String name) {
    byte[] content = bytes(json, name);
    int[] values = new int[content.length / Integer.BYTES];
    ByteBuffer.wrap(content).asIntBuffer().get(values);
    return values;
  }

  Json json(Json json, String name) {
    return Json.parse(new String(bytes(json, name), StandardCharsets.UTF_8));
  }

  int addLabels(List<String> labels) {
    return add(Json.object().with("labels", labels));
  }

  List<String> labels(Json json, String name) {
    return json(json, name).strings("labels");
  }

  Json write(Coordinates points) {
    return Json.object()
        .with("labels", addLabels(points.labels()))
        .with("dimension", points.dimension())
        .with("values", add(points.toArray()));
  }

  Coordinates coordinates(Json json) {
    return new Coordinates(
        labels(json, "labels"), json.integer("dimension"), doubles(json, "values"));
  }

  Json write(Positions points) {
    return Json.object()
        .with("labels", addLabels(points.labels()))
        .with("dimension", points.known().dimension())
        .with("values", add(points.values()))
        .with(
            "meaning",
            Json.object()
                .with("sigmas", add(points.sigmas()))
                .with("geographic", points.geographic())
                .with("unit", points.unit().map(Units::symbol).orElse("")));
  }

  /** Format 1 has bare coordinates alone. */
  Positions positions(Json json) {
    if (!json.has("meaning")) {
      return Positions.of(coordinates(json));
    }
    Json meaning = json.child("meaning");
    double[] values = doubles(json, "values");
    double[] sigmas = doubles(meaning, "sigmas");
    return new Positions(
        new KnownPositions(labels(json, "labels"), json.integer("dimension"), values, sigmas),
        meaning.flag("geographic"),
        Units.named(meaning.string("unit")));
  }

  int addAtoms(List<Atom> atoms) {
    return add(Json.object().withAll("atoms", atoms, Attachments::write));
  }

  List<Atom> atoms(Json json, String name) {
    return json(json, name).all("atoms", Attachments::atom);
  }

  private static Json write(Atom atom) {
    Residue residue = atom.residue();
    return Json.object()
        .with("chain", residue.chain())
        .with("residue", residue.name())
        .with("number", residue.number())
        .with("insertion", residue.insertion())
        .with("name", atom.name())
        .with("element", atom.element())
        .with("hetero", atom.hetero());
  }

  private static Atom atom(Json json) {
    String chain = json.string("chain");
    Residue residue =
        new Residue(
            chain, json.string("residue"), json.integer("number"), json.string("insertion"));
    return new Atom(residue, json.string("name"), json.string("element"), json.flag("hetero"));
  }
}
