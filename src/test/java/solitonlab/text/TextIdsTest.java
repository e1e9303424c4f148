package solitonlab.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every text that the code or the HTML names exists. */
class TextIdsTest {
  private static final String ID = "([a-z][\\w-]*(?:\\.[\\w-]+)+)";

  @Test
  void idsInTheHtmlExist() throws IOException {
    assertAllExist(find("web", "data-(?:text|label|aria|placeholder)=\"([^\"]+)\""));
  }

  /** A literal is an id if it is passed as one, or if it starts as existing ids do. */
  @Test
  void idsInTheCodeExist() throws IOException {
    Set<String> ids =
        find(
            "src/main/java",
            "(?:Message\\.of|\\.text|texts(?:\\(\\))?\\.get)\\(\\s*\"" + ID + "\"\\s*[,)]");
    Set<String> families = new HashSet<>();
    English.TEXTS.ids().forEach(id -> families.add(id.split("\\.")[0]));
    // These are link keys and file names.
    families.remove("view");
    for (String literal : find("src/main/java", "\"" + ID + "\"(?!\\s*\\+)")) {
      if (families.contains(literal.split("\\.")[0])
          && !literal.matches(".*\\.(js|gz|csv|html|png|svg|txt)")) {
        ids.add(literal);
      }
    }
    assertAllExist(ids);
  }

  private static void assertAllExist(Set<String> ids) {
    assertTrue(ids.size() > 10, "found only " + ids);
    assertEquals(List.of(), ids.stream().filter(id -> !English.TEXTS.has(id)).toList());
  }

  private static Set<String> find(String folder, String pattern) throws IOException {
    Set<String> found = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      for (Path file : files.filter(path -> path.toString().matches(".*\\.(html|java)")).toList()) {
        Pattern.compile(pattern)
            .matcher(Files.readString(file))
            .results()
            .forEach(match -> found.add(match.group(1)));
      }
    }
    return found;
  }
}
