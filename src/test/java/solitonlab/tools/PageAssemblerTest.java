package solitonlab.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageAssemblerTest {
  @TempDir private Path project;

  @BeforeEach
  void layOut() throws IOException {
    write(
        "web/index.html",
        "<html data-public-address=\"\"><!-- slot: head --><!-- slot: policy --><!-- slot: starter --><!-- slot: style -->[<!-- slot: nav -->]<!-- slot: scripts -->");
    write("web/parts/a.html", "<!-- into: nav -->$1 first");
    write("web/parts/b.html", "<!-- into: nav --> second {version}");
    write("web/site.html", "");
    write("web/preview.html", "<!-- into: head -->{address} {picture}");
    write("web/css/about.css", "b{}");
    write("web/css/base.css", "/* first */a{}");
    write("src/main/resources/texts/en.properties", "a=b\nc=d {0}");
    write("src/main/resources/texts/es.properties", "c=e {0}");
    write("starter.min.js", "let t=1;");
    write("page.min.js", "let s='</script>';\r\n");
    write("worker.wasm", "");
  }

  @Test
  void fillsSlotsInOrderAndHashesWhatTheBrowserWillRun()
      throws IOException, NoSuchAlgorithmException {
    String page = page("https://example.org/lab/?a&b");
    assertTrue(page.contains("<style>a{}b{}</style>[$1 first second 1.2]"), page);
    assertTrue(
        page.contains("/lab/?a&amp;b https://example.org/lab/soliton-lab-preview.png"), page);
    assertTrue(page.contains("data-public-address=\"https://example.org/lab/?a&amp;b\""));
    assertTrue(page.contains("texts/en.properties\">a=b\nc=d {0}<"), page);
    assertTrue(page.contains("texts/es.properties\">\n=e {0}<"), page);
    String script = "let s='\\x3c/script>';\n\nmain();";
    assertTrue(page.endsWith("<script id=\"code\">" + script + "</script>"), page);
    assertTrue(page.contains("<script id=\"starter\">let t=1;\nmain();</script><style>"), page);
    assertTrue(page.contains("script-src " + hash("let t=1;\nmain();") + " " + hash(script)), page);
  }

  @Test
  void onlyTheAddressOfAFolderGetsAFinalSlash() {
    for (String folder : List.of("https://example.org", "https://example.org/v1.2/lab")) {
      assertEquals(folder + "/", PageAssembler.withFinalSlash(folder));
    }
    for (String whole :
        List.of("", "http://a.org/lab/", "http://a.org/lab.html", "http://a.org/?b")) {
      assertEquals(whole, PageAssembler.withFinalSlash(whole));
    }
  }

  @Test
  void refusesWhatWouldBreakThePage() throws IOException {
    assertThrows(IllegalArgumentException.class, () -> page("example.org"));
    write("web/parts/b.html", "<!-- into: nowhere -->");
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> page(""))
            .getMessage()
            .contains("nowhere"));
    write("web/parts/b.html", "");
    write("src/main/resources/texts/en.properties", "a=</SCRIPT>");
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> page(""))
            .getMessage()
            .contains("texts/en.properties"));
  }

  private static String hash(String script) throws NoSuchAlgorithmException {
    byte[] digest =
        MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }

  private String page(String address) throws IOException {
    return new PageAssembler(project, project)
        .page("1.2", address, new Site(project, project).part(address));
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(project.resolve(path).getParent());
    Files.writeString(project.resolve(path), text);
  }
}
