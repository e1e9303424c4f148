package solitonlab.tools;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftPageTest {
  @TempDir private Path project;
  private long seconds;

  @Test
  void followsEachEditAndReportsMistakesUntilTheyAreMended() throws IOException {
    write(
        "web/index.html",
        "<!-- slot: policy --><!-- slot: starter --><!-- slot: style --><!-- slot: scripts -->");
    write("web/parts/a.html", "");
    write("web/css/base.css", "a{}");
    write("src/main/resources/notices.txt", "");
    writeEntry("Starter", "");
    writeEntry("Main", "boolean b = 1 < missing;");
    List<String> log = new ArrayList<>();
    DraftPage page = new DraftPage(project, project.resolve("target"), log::add);
    assertHas(page, "Main.java:1", "1 &lt; missing");
    assertTrue(log.get(0).contains("1 < missing"), log::toString);
    write("web/css/base.css", "b{}");
    assertHas(page, "Main.java:1");

    writeEntry("Main", "new java.net.ServerSocket();");
    assertHas(page, "The build failed", "java.net.ServerSocket");

    writeEntry("Main", "throw new Exception(\"mended\");");
    assertHas(page, "mended", "Main_main", "sourceURL=page.js", "<style>b{}");
    assertSame(page.html(), page.html());
    write("web/css/base.css", "c{}");
    assertHas(page, "mended", "<style>c{}");
  }

  private static void assertHas(DraftPage page, String... pieces) {
    String html = page.html();
    for (String piece : pieces) {
      assertTrue(html.contains(piece), () -> piece + " is not in " + html);
    }
  }

  private void writeEntry(String name, String body) throws IOException {
    write(
        "src/main/java/solitonlab/ui/" + name + ".java",
        "package solitonlab.ui; public class %s { public static void main(String[] a) throws Exception { %s } }"
            .formatted(name, body));
  }

  /** Each write gets a time of its own, however coarse the file system's clock is. */
  private void write(String path, String text) throws IOException {
    Path file = project.resolve(path);
    Files.createDirectories(file.getParent());
    Files.setLastModifiedTime(Files.writeString(file, text), FileTime.fromMillis(1000 * ++seconds));
  }
}
