package org.modecomb.cli.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
  /** Each line is what Python's subprocess.list2cmdline makes of the expected arguments. */
  @Test
  void quotesAndBackslashesAreReadAsWindowsProgramsReadThem() {
    assertEquals(List.of("a b c", "d", "ω"), WindowsArguments.split("\"a b c\" d ω"));
    assertEquals(List.of("ab\"c", "\\", ""), WindowsArguments.split("ab\\\"c \\ \"\""));
    assertEquals(List.of("a\\\\\\b", "a\\\"b"), WindowsArguments.split("a\\\\\\b a\\\\\\\"b"));
    assertEquals(List.of("C:\\a b\\", "c"), WindowsArguments.split("\"C:\\a b\\\\\" c"));
  }

  @Test
  void whatPeopleTypeIsSplitToo() {
    assertEquals(List.of("--title=a b", "c"), WindowsArguments.split("  --title=\"a b\" \t c "));
    assertEquals(List.of("a 6\" pipe"), WindowsArguments.split("\"a 6\"\" pipe\""));
    assertEquals(List.of("never closed"), WindowsArguments.split("\"never closed"));
  }

  @Test
  void wildcardsOutsideQuotesNameFiles(@TempDir Path folder) throws IOException {
    for (String name : List.of("b.AT2", "a.at2", "a.txt")) {
      Files.createFile(folder.resolve(name));
    }
    String quoted = "\"" + folder + "/\"";
    assertEquals(
        List.of(folder + "/a.at2", folder + "/b.AT2", folder + "/*.AT2", folder + "/?.csv"),
        WindowsArguments.split(quoted + "*.AT2 \"" + folder + "/*.AT2\" " + quoted + "?.csv"));
  }
}
