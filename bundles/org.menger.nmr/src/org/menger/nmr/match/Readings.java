package org.menger.nmr.match;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.io.internal.file.Source;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.formats.RestraintFile;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.PeakList;
import org.menger.nmr.written.Statement;
import org.menger.pdb.chemistry.ResidueDefinition;

/** Reads a set of files, with their shifts and peaks only if those are to be assigned. */
final class Readings {
  private Readings() {}

  static List<Contents> of(List<Source> sources, RestraintOptions options, boolean folding) {
    List<Contents> files = chosen(sources, options, folding);
    (folding ? options.sweeps() : List.<String>of()).forEach(sweep -> fold(files, sweep));
    return files;
  }

  private static void fold(List<Contents> files, String sweep) {
    int colon = sweep.lastIndexOf(':');
    double[] widths =
        Stream.of(sweep.substring(colon + 1).split("/", -1)).mapToDouble(Passage::number).toArray();
    if (colon < 0
        || widths.length > 2
        || !Arrays.stream(widths).allMatch(width -> width >= 1 || width == 0 && widths.length == 2)
        || files.stream()
            .filter(file -> file.fold(sweep.substring(0, colon), widths))
            .toList()
            .isEmpty()) {
      List<String> names =
          files.stream().flatMap(file -> file.peakLists().stream()).map(PeakList::name).toList();
      throw InvalidInputException.of(
          "%s is not a spectrum's name, a colon and a width of 1 ppm or more. The spectra that are assigned are: %s."
              .formatted(Source.quote(sweep), names.isEmpty() ? "none" : String.join(", ", names)),
          Remedy.of("Correct it", Setting.of("sweep")));
    }
  }

  /** A fault in a table of peaks must not refuse a file whose peaks are not needed. */
  private static List<Contents> chosen(
      List<Source> sources, RestraintOptions options, boolean folding) {
    List<Contents> files = read(sources, options, folding && options.assign());
    options.ignored().forEach(name -> requireList(files, name));
    boolean distances =
        files.stream().flatMap(file -> file.statements().stream()).anyMatch(Statement::isDistance);
    boolean peaks = files.stream().anyMatch(file -> file.offers("peaks"));
    boolean shifts = files.stream().anyMatch(file -> file.offers("shifts"));
    if (!folding || !options.assign()) {
      if (folding && distances && peaks && shifts) {
        files.stream()
            .filter(file -> file.offers("peaks"))
            .findFirst()
            .orElseThrow()
            .note(
                "Its peaks are not assigned, since there are distance restraints.",
                Remedy.of(
                    "If those are only hydrogen bonds or the like, assign beside them",
                    Setting.of("assign", true)));
      }
      return folding && !distances && peaks && shifts ? read(sources, options, true) : files;
    }
    if (!shifts || files.stream().allMatch(file -> file.peakLists().isEmpty())) {
      throw InvalidInputException.of(
          "Assignment needs chemical shifts and NOESY peaks, and no file has %s."
              .formatted(shifts ? "such peaks" : "shifts"),
          Remedy.of("Add them, or fold without assigning", Setting.of("assign", false)));
    }
    if (distances) {
      files.stream()
          .filter(file -> file.statements().stream().anyMatch(Statement::isDistance))
          .forEach(
              file ->
                  file.note(
                      "Its distance restraints are used beside the peaks, and so guide their assignment.",
                      Remedy.of(
                          "To assign from the peaks alone, leave them out",
                          new Setting("ignore", "distances"))));
    }
    return files;
  }

  private static List<Contents> read(
      List<Source> sources, RestraintOptions options, boolean assigning) {
    List<Contents> files =
        sources.stream()
            .map(source -> RestraintFile.read(source, options.ignored(), assigning))
            .toList();
    Map<String, ResidueDefinition> components = components(files);
    if (components.isEmpty()) {
      return files;
    }
    // A structure gives its sequence only those ligands that some file defines.
    return sources.stream()
        .map(
            source -> {
              Contents contents = new Contents(source.name(), options.ignored(), assigning);
              contents.define(components);
              return RestraintFile.read(source, contents);
            })
        .toList();
  }

  /**
   * Returns the definitions of residues in all files. Of several with one name, the last counts.
   */
  static Map<String, ResidueDefinition> components(List<Contents> files) {
    Map<String, ResidueDefinition> all = new HashMap<>();
    files.forEach(file -> all.putAll(file.components()));
    return Map.copyOf(all);
  }

  private static void requireList(List<Contents> files, String name) {
    List<String> lists = files.stream().flatMap(file -> file.lists().stream()).distinct().toList();
    if (Stream.concat(Contents.KINDS.stream(), lists.stream()).noneMatch(name::equalsIgnoreCase)) {
      throw InvalidInputException.of(
          "No list is named %s. The kinds are %s, and the names are %s."
              .formatted(
                  Source.quote(name), String.join(", ", Contents.KINDS), String.join(", ", lists)),
          Remedy.of("Give one of those", Setting.of("ignore")));
    }
  }
}
