package solitonlab.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import solitonlab.e2e.DrawnPlot.Spot;
import solitonlab.scenario.link.Link;
import solitonlab.tools.PageServer;

/** The page inside a course page: under a sandbox, and under a finger that wants to scroll. */
class FrameIT extends BrowserTest {
  private static final String LINK = "u0=soliton(2,-5)&cells=32&dt=0.01&t=0:0.1";
  private static final Device TABLET = Device.DESK.sized(1100, 800).withTouch().withReducedMotion();

  @TempDir private Path folder;
  @AutoClose private PageServer server;
  private LabPage course;
  private FrameLocator frame;

  @BeforeEach
  void serve() throws IOException {
    server = new PageServer(LabPage.FILE, "/lab/", 0);
  }

  private void embed(String layout, String tokens) throws IOException {
    String html =
        """
        <!DOCTYPE html><body style="margin: 0; height: 4000px">
        <iframe sandbox="allow-scripts %s" width="1090" height="720" src="%s#%s&embed=%s"></iframe>"""
            .formatted(tokens, server.address(), LINK, layout);
    Path file = Files.writeString(folder.resolve("course.html"), html);
    course = openAddress(TABLET, file.toUri().toString()).expecting("sandbox");
    frame = course.page().frameLocator("iframe");
    frame.locator("html[data-run=complete]").waitFor();
  }

  private void assertOffersTheWholePage() {
    String link = frame.locator("#way-out[open] #way-out-link").inputValue();
    assertTrue(link.startsWith(server.address() + "#") && !link.contains("embed"), link);
    assertEquals(Link.read(LINK).scenario().solved(), Link.read(link).scenario().solved());
  }

  @Test
  void withoutDownloadsNothingIsClaimedAndTheFileCanBeCopied() throws IOException {
    embed("full", "");
    List<Download> downloads = new ArrayList<>();
    course.page().onDownload(downloads::add);
    frame.locator("#open-export").click();
    frame.locator("#export-profile").click();
    assertThat(frame.locator("#export-status")).containsText("was asked to save");
    frame.getByText("Nothing saved?").click();
    assertOffersTheWholePage();
    assertEquals("x,u", frame.locator("#way-out-text").inputValue().lines().toList().get(1));
    assertEquals(List.of(), downloads);
  }

  @Test
  void withoutModalsPrintingOffersAWayOut() throws IOException {
    embed("full", "allow-same-origin");
    frame.locator("#open-lessons").click();
    frame.locator("#lessons .teach").first().click();
    frame.locator("#handout-print").click();
    frame.getByText("Nothing to print?").click();
    assertThat(frame.locator("#way-out-cause")).containsText("forbid printing");
    assertFalse(frame.locator("#way-out-text").isVisible());
  }

  @Test
  void withoutPopupsTheLinkToTheWholePageIsOfferedForCopying() throws IOException {
    embed("minimal", "");
    frame.locator("#embed-whole").click();
    assertOffersTheWholePage();
    assertEquals(1, course.page().context().pages().size());
  }

  @Test
  void withTheDocumentedTokensATabOpensAndAFileIsSaved() throws IOException {
    embed(
        "minimal", "allow-same-origin allow-downloads allow-popups allow-popups-to-escape-sandbox");
    Page tab = course.page().waitForPopup(() -> frame.locator("#embed-whole").click());
    tab.locator("html[data-run=complete] #open-export").click();
    Download file = tab.waitForDownload(() -> tab.locator("#export-profile").click());
    assertEquals("x,u", Files.readAllLines(file.path()).get(1));
    assertEquals(0, tab.getByText("Nothing saved?").count());
    assertFalse(frame.locator("#way-out").isVisible());
  }

  @Test
  void aFingerScrollsTheCoursePageExceptOnAHandleOrWhileDrawing() throws IOException {
    embed("full", "allow-same-origin");
    BoundingBox handle = frame.locator("button.handle").first().boundingBox();
    Spot crest = new Spot(handle.x + handle.width / 2, handle.y + handle.height / 2);
    Hand.FINGER.drag(course, crest, crest.plus(0, -20), crest.plus(0, -40));
    assertThat(frame.locator("#set-u0")).not().hasValue("soliton(2,-5)");
    assertEquals(0, course.number("scrollY"));

    BoundingBox plot = frame.locator("#wave-plot").boundingBox();
    Spot beside = new Spot(plot.x + 0.8 * plot.width, plot.y + 0.75 * plot.height);
    frame.locator("#tool-draw").tap();
    Hand.FINGER.drag(
        course, beside, beside.plus(-40, 0), beside.plus(-45, -60), beside.plus(-50, -120));
    assertThat(frame.locator("#set-u0")).hasValue(Pattern.compile("data"));
    assertEquals(0, course.number("scrollY"));

    Hand.FINGER.drag(
        course, beside, beside.plus(0, -40), beside.plus(2, -80), beside.plus(4, -120));
    course.waitFor("scrollY > 60");
    assertThat(frame.locator("#set-u0")).hasValue("data(x)");
  }
}
