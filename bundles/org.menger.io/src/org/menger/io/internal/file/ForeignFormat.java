package org.menger.io.internal.file;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The formats that are known and not read. Each is refused by its name, with a way to convert it.
 */
public enum ForeignFormat {
  MATLAB_HDF(
      "a MATLAB 7.3 file, which is HDF5",
      "In MATLAB, load it and save it again with save(name, '-v7').",
      "MATLAB 7\\.3"),
  MATLAB_FOUR(
      "a MATLAB 4 file",
      "Load it and save it again with save(name, '-v7').",
      "(?:[\\x00\\n\\x14\\x1e(2]\\x00|[\\x01\\x02]\\x00)\\x00\\x00.{8}[\\x00\\x01]\\x00{3}[\\x02-@]\\x00{3}[A-Za-z]\\w*\\x00|\\x00\\x00\\x03[\\xe8-\\xea].{8}\\x00{3}[\\x00\\x01]\\x00{3}[\\x02-@][A-Za-z]\\w*\\x00"),
  HDF("an HDF5 file", "Read the matrix with h5py, and save it with numpy.save.", "\\x89HDF\\r\\n"),
  PICKLE(
      "a Python pickle, which could run code as it is opened",
      "If you trust it, load it in Python and save the matrix with numpy.save or to_csv.",
      "\\x80[\\x02-\\x05][^\\x00]"),
  R_DATA(
      "an R data file",
      "Load it in R and save the matrix with write.csv(as.matrix(d), name).",
      "(?:RD[XA][23]\\n)?X\\n\\x00\\x00\\x00[\\x02\\x03]"),
  COLUMNS(
      "a Parquet or Feather file",
      "Load it with pandas and save it with to_csv.",
      "PAR1\\x15|ARROW1\\x00"),
  OLD_WORKBOOK(
      "an old .xls or a password-protected workbook",
      "Save it as plain .xlsx or CSV.",
      "\\xd0\\xcf\\x11\\xe0"),
  OPEN_DOCUMENT(
      "an OpenDocument file",
      "Save it as .xlsx or CSV.",
      "PK\\x03\\x04.{26}mimetypeapplication/vnd\\.oasis"),
  PACKED(
      "packed with bzip2, xz, Zstandard or 7-Zip",
      "Unpack it, or pack it with gzip.",
      "BZh[1-9]1AY&SY|\\xfd7zXZ\\x00|\\(\\xb5/\\xfd|7z\\xbc\\xaf"),
  GROMACS(
      "a GROMACS .gro file",
      "Convert it with gmx editconf -f in.gro -o out.pdb.",
      "[^\\n]*\\n *\\d+\\s*\\n[ \\d]{4}\\d[ \\w][^\\n]{3}[^\\n.] *[^\\s.]*[A-Za-z][^\\s.]*[ \\d]{4}\\d(?: *-?\\d+\\.\\d{3,}){3}"),
  PQR(
      "a PQR file, whose columns are not PDB's",
      "Convert it with obabel in.pqr -O out.pdb.",
      "(?:REMARK[^\\n]*\\n)*+ATOM [^\\n]{15,}?(?: *-?\\d+\\.\\d{3,}){3} +-?\\d\\.\\d{4,} +\\d\\.\\d{3,} *\\r?\\n"),
  TINKER(
      "a Tinker coordinate file",
      "Convert it with Tinker's xyzpdb, or with obabel -itxyz in.xyz -O out.pdb.",
      " *\\d+(?: [^\\n]*|\\r?)\\n(?:(?: +\\d+\\.\\d+){6}\\s*\\n)? +1 +[A-Za-z]\\S*(?: +-?\\d+\\.\\d+){3} +\\d+[ \\d]*\\r?\\n");

  private static final Map<ForeignFormat, String> ENDINGS =
      Map.of(GROMACS, ".gro", PQR, ".pqr", TINKER, ".txyz");

  private final String refusal;

  /** What the file begins with. It is compiled on use, since most runs look at one file. */
  private final String start;

  ForeignFormat(String description, String remedy, String start) {
    refusal =
        String.join("", "This is ", description, ". Menger does not read that format. ", remedy);
    this.start = start;
  }

  /** Returns a file, unless it is in one of these formats. */
  public static OpenFile screen(OpenFile file) {
    String name = file.source().name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    for (ForeignFormat format : values()) {
      if (ENDINGS.containsKey(format) && name.endsWith(ENDINGS.get(format))
          || Pattern.compile(format.start, Pattern.DOTALL).matcher(file.head()).lookingAt()) {
        throw file.source().error(format.refusal);
      }
    }
    return file;
  }
}
