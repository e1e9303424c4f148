package solitonlab.e2e;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/** Saves what the page offers for download. */
final class Downloads {
  private static final Path FOLDER = Path.of("target", "downloads").toAbsolutePath();

  private Downloads() {}

  /** Clicks a button, and gives the file under the name that the page suggests. */
  static Path byClicking(LabPage lab, String button) {
    Download download = lab.page().waitForDownload(() -> lab.locator(button).click());
    Path file = FOLDER.resolve(download.suggestedFilename());
    download.saveAs(file);
    return file;
  }

  /**
   * Takes the file from the link that offers it: Playwright sees no download in a stock Firefox.
   */
  static Path byIntercepting(LabPage lab, String button) throws IOException {
    lab.page()
        .evaluate(
            """
            () => {
              const create = URL.createObjectURL;
              const blobs = {};
              URL.createObjectURL = blob => { const url = create(blob); blobs[url] = blob; return url; };
              window.offered = null;
              HTMLAnchorElement.prototype.click = function () {
                const reader = new FileReader();
                reader.onload = () => window.offered = [this.download, reader.result.split('base64,')[1]];
                reader.readAsDataURL(blobs[this.href]);
              };
            }""");
    lab.locator(button).click();
    List<?> offered = (List<?>) lab.waitFor("window.offered").page().evaluate("window.offered");
    return Files.write(
        Files.createDirectories(FOLDER).resolve((String) offered.get(0)),
        Base64.getDecoder().decode((String) offered.get(1)));
  }
}
