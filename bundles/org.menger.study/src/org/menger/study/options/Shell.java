package org.menger.study.options;

/** How a kind of shell wants words and standard input to be written. */
enum Shell {
  POSIX,
  /**
   * A word is written so that both PowerShell and the Command Prompt take it. Where no such form
   * exists, it is PowerShell's.
   */
  WINDOWS;

  /** The shell of this machine's users. */
  static final Shell OWN = System.getProperty("os.name").startsWith("Windows") ? WINDOWS : POSIX;

  String quoted(String word) {
    if (this == POSIX) {
      return word.matches("[\\p{L}\\p{N}_./:=,+@-]+")
          ? word
          : "'" + word.replace("'", "'\\''") + "'";
    }
    if (word.matches("[\\p{L}\\p{N}_./:=+\\\\-]+")) {
      return word;
    }
    // PowerShell takes typographic quotation marks for plain ones.
    return word.matches("[^$`%\"“”„]*(?<!\\\\)")
        ? '"' + word + '"'
        : "'" + word.replaceAll("['‘’‚‛]", "$0$0") + "'";
  }

  /** Returns what stands before a command to give it a text as its standard input. */
  String feeding(String text) {
    if (this == POSIX) {
      return "printf %b "
          + quoted(text.replace("\\", "\\\\").replace("\t", "\\t").replace("\n", "\\n"))
          + " | ";
    }
    // Windows PowerShell 5 sends only ASCII through a pipe, unless it is told otherwise.
    return (text.matches("\\p{ASCII}*") ? "" : "$OutputEncoding = [Text.UTF8Encoding]::new(); ")
        + '"'
        + text.replaceAll("[$`\"“”„]", "`$0").replace("\t", "`t").replace("\n", "`n")
        + "\" | ";
  }
}
