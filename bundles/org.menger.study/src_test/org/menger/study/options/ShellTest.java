package org.menger.study.options;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ShellTest {
  @Test
  void windowsGetsWhatBothOfItsShellsTake() {
    assertEquals(
        "menger solve C:\\Łódź\\蛋白.csv \"C:\\Ann's data\\a&b.csv\" --dim \"2,3\" \"@x\" \"\"",
        new CommandText()
            .add("solve", "C:\\Łódź\\蛋白.csv", "C:\\Ann's data\\a&b.csv", "--dim", "2,3", "@x", "")
            .writtenFor(Shell.WINDOWS));
  }

  @Test
  void whatEitherWouldExpandIsWrittenForPowerShell() {
    assertEquals(
        "menger '\\\\host\\c$\\Ann''s.csv' '%PATH%' '„x”' 'a b\\'",
        new CommandText()
            .add("\\\\host\\c$\\Ann's.csv", "%PATH%", "„x”", "a b\\")
            .writtenFor(Shell.WINDOWS));
  }

  @Test
  void typedDistancesArePiped() {
    CommandText command = new CommandText().add("solve", "-").fed("$A\tB'\t3\n");
    assertEquals(
        "printf %b '$A\\tB'\\''\\t3\\n' | menger solve -", command.writtenFor(Shell.POSIX));
    assertEquals("\"`$A`tB'`t3`n\" | menger solve -", command.writtenFor(Shell.WINDOWS));
    assertEquals(
        "$OutputEncoding = [Text.UTF8Encoding]::new(); \"Ł`tB`t3\" | menger solve -",
        command.fed("Ł\tB\t3").writtenFor(Shell.WINDOWS));
  }
}
