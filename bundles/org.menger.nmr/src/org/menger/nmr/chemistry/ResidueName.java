package org.menger.nmr.chemistry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a residue's name in some program says: which residue of the wwPDB it is, and in which form.
 *
 * @param name the wwPDB's name
 * @param variants atoms that it has (+HE2) or lacks (-HG), unlike the usual form
 * @param cis whether the peptide bond before it is cis
 */
public record ResidueName(String name, List<String> variants, boolean cis) {
  /** CYANA's linkers and tensors, and X-PLOR's tensors. */
  private static final Pattern WITHOUT_ATOMS =
      Pattern.compile("PL|NL|LP|LN|LL\\d*|LLM\\d*|PLM|LPM|ORI|ANI|TNSR");

  /** The names of CYANA, X-PLOR, CHARMM and AMBER, each followed by what it means. */
  private static final Map<String, List<String>> OTHER_NAMES =
      Stream.of(
              "ARG+ ARG",
              "LYS+ LYS",
              "LYN LYS -HZ3",
              "ASP- ASP",
              "GLU- GLU",
              "ASPP ASP +HD2",
              "ASH ASP +HD2",
              "GLUP GLU +HE2",
              "GLH GLU +HE2",
              "HIS+ HIS +HE2",
              "HIP HIS +HE2",
              "HSP HIS +HE2",
              "HISH HIS +HE2",
              "HID HIS",
              "HSD HIS",
              "HISD HIS",
              "HIST HIS -HD1 +HE2",
              "HIE HIS -HD1 +HE2",
              "HSE HIS -HD1 +HE2",
              "HISE HIS -HD1 +HE2",
              "CYSS CYS -HG",
              "CYS- CYS -HG",
              "CYSZ CYS -HG",
              "CYX CYS -HG",
              "CYM CYS -HG",
              "CPR PRO",
              "CPRO PRO",
              "RADE A",
              "RCYT C",
              "RGUA G",
              "URA U",
              "URI U",
              "RA A",
              "RC C",
              "RG G",
              "RU U",
              "ADE DA",
              "CYT DC",
              "GUA DG",
              "THY DT",
              "T DT",
              "ZN2 ZN",
              "ZN+2 ZN",
              "CA2 CA",
              "CA+2 CA",
              "MG2 MG",
              "MG+2 MG",
              "NA+ NA",
              "K+ K")
          .map(entry -> List.of(entry.split(" ")))
          .collect(
              Collectors.toUnmodifiableMap(
                  words -> words.get(0), words -> words.subList(1, words.size())));

  /** X-PLOR and the old archive name a base alike in DNA and RNA. */
  private static final Set<String> EITHER_SUGAR = Set.of("ADE", "CYT", "GUA", "A", "C", "G");

  /** Copies the list. */
  public ResidueName {
    variants = List.copyOf(variants);
  }

  /** Interprets a name. One that no program is known to use is kept, in capitals. */
  public static ResidueName of(String written) {
    boolean marked = written.matches("c[A-Z]{3}.?");
    String name = written.substring(marked ? 1 : 0).toUpperCase(Locale.ROOT);
    List<String> meaning = OTHER_NAMES.getOrDefault(name, List.of(name));
    return new ResidueName(
        meaning.get(0), meaning.subList(1, meaning.size()), marked || name.startsWith("CPR"));
  }

  /** Interprets the name of a residue whose atoms show whether its sugar is ribose. */
  public static ResidueName of(String written, boolean ribose) {
    String capitals = written.toUpperCase(Locale.ROOT);
    return EITHER_SUGAR.contains(capitals)
        ? of((ribose ? "" : "D") + capitals.charAt(0))
        : of(written);
  }

  /** Returns whether a written name can mean a residue of the wwPDB. */
  public static boolean agree(String written, String name) {
    return written.equals(name)
        || of(written, false).name().equals(name)
        || of(written, true).name().equals(name);
  }

  /** Returns whether it stands for a linker or a tensor, which has no atoms. */
  public boolean isDummy() {
    return WITHOUT_ATOMS.matcher(name).matches();
  }
}
