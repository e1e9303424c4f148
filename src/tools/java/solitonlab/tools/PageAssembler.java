package solitonlab.tools;

import com.googlecode.pngtastic.core.processing.zopfli.Options;
import com.googlecode.pngtastic.core.processing.zopfli.Zopfli;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Joins the HTML shell, its parts, the styles, the resources and TeaVM's outputs into one file. */
public final class PageAssembler {
  private static final List<String> FIRST_STYLES = List.of("base.css", "page.css");
  private static final String ENGLISH = "texts/en.properties";
  private static final int ZOPFLI_BLOCK_BYTES = 1 << 20;
  private static final Options ZOPFLI_OPTIONS =
      new Options(Options.OutputFormat.GZIP, Options.BlockSplitting.FIRST, /* numIterations= */ 15);

  private final Path project;
  private final Path compiled;

  /** The second folder holds starter.min.js, page.min.js and worker.wasm. */
  public PageAssembler(Path project, Path compiled) {
    this.project = project;
    this.compiled = compiled;
  }

  /**
   * Arguments: the project, TeaVM's outputs, the file to write, the version, and perhaps the page's
   * public address. The files of the {@link Site} are written beside the page.
   */
  public static void main(String[] arguments) throws IOException {
    String address =
        withFinalSlash(arguments.length > 4 && arguments[4] != null ? arguments[4] : "");
    Path project = Path.of(arguments[0]);
    Path compiled = Path.of(arguments[1]);
    Site site = new Site(project, compiled);
    String page =
        new PageAssembler(project, compiled).page(arguments[3], address, site.part(address));
    Path target = Path.of(arguments[2]).toAbsolutePath();
    site.write(Files.createDirectories(target.getParent()));
    Files.writeString(target, page);
    int gzipped = gzip(page.getBytes(StandardCharsets.UTF_8)).length;
    System.out.printf(
        "Wrote %s: %d kB, %d kB gzipped%n", target, Files.size(target) / 1000, gzipped / 1000);
  }

  /**
   * A folder's address needs its slash: without it, links miss the offline copy and the preview.
   */
  static String withFinalSlash(String address) {
    return address.matches("https?://[^/?]+([^?]*/[^/.?]+)?") ? address + "/" : address;
  }

  /** The whole page. The extra part is HTML like that of a file in web/parts, or "". */
  public String page(String version, String publicAddress, String extraPart) throws IOException {
    Slots slots = new Slots();
    for (Path part : files("web/parts")) {
      slots.addPart(unindented(read(part)).replace("{version}", version));
    }
    slots.addPart(unindented(extraPart));
    String style = styles();
    String starter = script("starter.min.js");
    String script = script("page.min.js");
    slots.add("policy", Inline.policy(List.of(starter, script), style));
    slots.add("starter", module() + "<script id=\"starter\">" + starter + "</script>");
    slots.add("style", "<style>" + style + "</style>");
    slots.add("scripts", resources() + "<script id=\"code\">" + script + "</script>");
    String address = "data-public-address=\"" + Inline.attribute(publicAddress) + "\"";
    return slots.fill(
        unindented(read(project.resolve("web/index.html")))
            .replace("data-public-address=\"\"", address));
  }

  private String script(String name) throws IOException {
    return Inline.code(read(compiled.resolve(name)) + "\nmain();");
  }

  private String styles() throws IOException {
    List<Path> sheets = new ArrayList<>(files("web/css"));
    sheets.sort(
        Comparator.comparing(sheet -> !FIRST_STYLES.contains(sheet.getFileName().toString())));
    StringBuilder style = new StringBuilder();
    for (Path sheet : sheets) {
      style.append(
          read(sheet)
              .replaceAll("(?s)/\\*.*?\\*/", "")
              .replaceAll("\\s*([{};])\\s*", "$1")
              .replace(": ", ":")
              .replace(";}", "}"));
    }
    return style.toString();
  }

  private String resources() throws IOException {
    StringBuilder blocks = new StringBuilder();
    Path folder = project.resolve("src/main/resources");
    for (Path file : files("src/main/resources")) {
      String path = folder.relativize(file).toString().replace('\\', '/');
      String text = read(file);
      if (path.startsWith("texts/") && !path.equals(ENGLISH)) {
        text = Translations.withoutIds(text, read(folder.resolve(ENGLISH)));
      }
      blocks.append(Inline.data(path, text));
    }
    return blocks.toString();
  }

  /**
   * A server's gzip finds few repeats in base 64, so the module is packed first. Zopfli writes the
   * same format as the JDK's gzip, a twentieth shorter.
   */
  private String module() throws IOException {
    byte[] module = Files.readAllBytes(compiled.resolve("worker.wasm"));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    new Zopfli(ZOPFLI_BLOCK_BYTES).compress(ZOPFLI_OPTIONS, module, packed);
    String text = Base64.getEncoder().encodeToString(packed.toByteArray());
    return "<script type=\"text/plain\" id=\"module\">" + text + "</script>\n";
  }

  private List<Path> files(String folder) throws IOException {
    try (Stream<Path> paths = Files.walk(project.resolve(folder))) {
      return paths
          .filter(
              path -> Files.isRegularFile(path) && !path.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    }
  }

  private static String unindented(String html) {
    return html.replaceAll("\n\\s+", "\n");
  }

  /** Browsers turn CR LF into LF before they hash a script, so the build must too. */
  private static String read(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream stream = new GZIPOutputStream(packed)) {
      stream.write(bytes);
    }
    return packed.toByteArray();
  }
}
