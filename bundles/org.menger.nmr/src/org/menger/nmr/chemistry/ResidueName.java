package org.menger.nmr.chemistry;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.pdb.chemistry.ResidueDefinition;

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

  /** The names of CYANA, X-PLOR, CHARMM and AMBER, before what they mean. */
  private static final Map<String, List<String>> OTHER_NAMES =
      table(
          """
      ARG+: ARG;  LYS+: LYS;  LYN: LYS -HZ3;  CPR CPRO: PRO
      ASP-: ASP;  ASPP ASH: ASP +HD2;  GLU-: GLU;  GLUP GLH: GLU +HE2
      HID HSD HISD: HIS;  HIS+ HIP HSP HISH: HIS +HE2;  HIST HIE HSE HISE: HIS -HD1 +HE2
      CYSS CYS- CYSZ CYX CYM: CYS -HG
      RADE RA: A;  RCYT RC: C;  RGUA RG: G;  URA URI RU: U
      ADE: DA;  CYT: DC;  GUA: DG;  THY T: DT
      ZN2 ZN+2: ZN;  CA2 CA+2: CA;  MG2 MG+2: MG;  NA+: NA;  K+: K
      """);

  /** AMBER marks the nucleotides at the ends of a strand, as in DG5 and U3. */
  private static final Pattern END_OF_STRAND = Pattern.compile("(?<=^[DR]?[ACGTU])[35]$");

  /** X-PLOR and the old archive name a base alike in DNA and RNA. */
  private static final Set<String> EITHER_SUGAR = Set.of("ADE", "CYT", "GUA", "A", "C", "G");

  /** Reads entries such as "HIP HSP: HIS +HE2", which give each name the words after the colon. */
  public static Map<String, List<String>> table(String text) {
    Map<String, List<String>> table = new HashMap<>();
    for (String entry : text.split("; +|\n")) {
      String[] sides = entry.split(": ");
      Stream.of(sides[0].split(" ")).forEach(name -> table.put(name, List.of(sides[1].split(" "))));
    }
    return Map.copyOf(table);
  }

  /** Interprets a name. One that no program is known to use is kept, in capitals. */
  public static ResidueName of(String written) {
    boolean marked = written.matches("c[A-Z]{3}.?");
    String name = plain(written.substring(marked ? 1 : 0));
    List<String> meaning = OTHER_NAMES.getOrDefault(name, List.of(name));
    return new ResidueName(
        meaning.get(0), meaning.subList(1, meaning.size()), marked || name.startsWith("CPR"));
  }

  /** Interprets the name of a residue whose atoms show whether its sugar is ribose. */
  public static ResidueName of(String written, boolean ribose) {
    String capitals = plain(written);
    return EITHER_SUGAR.contains(capitals)
        ? of((ribose ? "" : "D") + capitals.charAt(0))
        : of(written);
  }

  /** Returns whether a name is AMBER's for the first nucleotide of a strand. */
  public static boolean beginsStrand(String written) {
    return written.endsWith("5") && plain(written).length() < written.length();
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

  /** The same, unless the user defines it: PLM is a linker to CYANA, and palmitate to the wwPDB. */
  public boolean isDummy(Map<String, ResidueDefinition> components) {
    return isDummy() && !components.containsKey(name);
  }

  private static String plain(String written) {
    return END_OF_STRAND.matcher(written.toUpperCase(Locale.ROOT)).replaceFirst("");
  }
}
