package solitonlab.tools;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/** What a hosted page has beside it: the service worker, the manifest, icons and a preview. */
final class Site {
  private static final String WORKER = "soliton-lab-worker.js";
  private static final String PREVIEW = "soliton-lab-preview.png";

  private final Path project;
  private final Path compiled;

  Site(Path project, Path compiled) {
    this.project = project;
    this.compiled = compiled;
  }

  /** The part of the page that names them. A preview needs the public address, which may be "". */
  String part(String publicAddress) throws IOException {
    String part = Files.readString(project.resolve("web/site.html"));
    if (publicAddress.isEmpty()) {
      return part;
    }
    if (!publicAddress.matches("https?://[^\\s\"<>#]+")) {
      throw new IllegalArgumentException(
          "The public address must start with http:// or https:// and hold no space, quote or #: "
              + publicAddress);
    }
    String picture = URI.create(publicAddress).resolve(PREVIEW).toString();
    return part
        + Files.readString(project.resolve("web/preview.html"))
            .replace("{address}", Inline.attribute(publicAddress))
            .replace("{picture}", Inline.attribute(picture));
  }

  void write(Path folder) throws IOException {
    Files.writeString(
        folder.resolve(WORKER), Files.readString(compiled.resolve("offline.min.js")) + "\nmain();");
    copy(project.resolve("docs/pictures/tank.png"), folder.resolve(PREVIEW));
    try (Stream<Path> files = Files.list(project.resolve("web/site"))) {
      for (Path file : files.toList()) {
        copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
  }
}
