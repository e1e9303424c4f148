package solitonlab.e2e;

import com.microsoft.playwright.Download;
import java.nio.file.Path;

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
}
