package org.menger.cli.terminal;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import org.menger.text.TextFormat;

/**
 * Where the commands print: the summary to one stream, warnings and progress to the other.
 *
 * @param interactive whether a person is watching, so that progress is worth showing
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
  /** Returns the streams of this process. */
  public static Terminal system() {
    // The C locale means "unset" far more often than ASCII.
    Charset own =
        Charset.forName(
            System.getProperty(
                "sun.stdout.encoding", System.getProperty("native.encoding", "UTF-8")));
    Charset charset = own.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : own;
    return new Terminal(
        System.in,
        new PrintWriter(System.out, true, charset),
        new PrintWriter(System.err, true, charset),
        Boolean.getBoolean("menger.terminal"));
  }

  /** Prints a sentence. Labels come from files, and must not be able to steer the terminal. */
  public void say(String sentence) {
    out.println(harmless(sentence));
  }

  /** Says which files were written. */
  public void wrote(Collection<Path> files) {
    say("Wrote " + TextFormat.list(files.stream().map(Path::toString).toList()) + ".");
  }

  /** Prints a sentence beside the warnings, where the other stream is for data. */
  public void remark(String sentence) {
    err.println(harmless(sentence));
  }

  /** Prints a warning. */
  public void warn(String sentence) {
    err.println("Warning: " + harmless(sentence));
  }

  /** Prints why a command failed. */
  public void error(String sentence) {
    err.println("menger: " + harmless(sentence));
  }

  /** Flushes both streams. */
  public void flush() {
    out.flush();
    err.flush();
  }

  private static String harmless(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int at = 0; at < safe.length(); at++) {
      if (Character.isISOControl(safe.charAt(at))) {
        safe.setCharAt(at, ' ');
      }
    }
    return safe.toString();
  }
}
