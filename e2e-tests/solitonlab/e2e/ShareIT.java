package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.link.Link;

class ShareIT extends BrowserTest {
  private static final Device STILL = Device.DESK.withReducedMotion();
  private static final String LINK = "u0=a*sech(x-b)^2&p.a=2:1:4&p.b=0:-3:3&t=0:0.1&cells=32";
  private static final String MARKUP = "</script><img src=x> \"a\" & 'é' <!--";

  @Test
  void theLinkIsCopiedAndItsQrCodeDecodesToIt() throws IOException, ReaderException {
    LabPage lab = open(STILL.inDark(), LINK).waitForFrame();
    lab.locator("#open-share").press("Enter");
    lab.locator("#share-title").fill("Año 9");
    lab.locator("#share-note").fill("Which is faster?");
    String link = lab.locator("#share-link").inputValue();
    assertEquals(LabPage.address(lab.link()), link);
    assertEquals("Which is faster?", Link.read(link).scenario().get("note"));
    assertTrue(lab.locator("#share-local").isVisible());

    lab.locator("#share-qr").click();
    assertEquals(720, lab.locator("#qr-code").boundingBox().height, 1);
    assertEquals(link, decoded(lab.page().screenshot()));
    lab.page().keyboard().press("Escape");

    lab.locator("#share-copy").click();
    lab.waitFor("document.getElementById('share-status').textContent === 'Copied.'");
    lab.reveal("#share-pasted").press("ControlOrMeta+v");
    assertEquals(link, lab.locator("#share-pasted").inputValue());
  }

  @Test
  void aLinkFromAnyCopyOpensAndALongOneGetsNoQrCode() {
    LabPage lab = open(STILL, LINK).waitForFrame();
    lab.locator("#open-share").click();
    lab.reveal("#share-pasted").fill("hello");
    lab.locator("#share-open").click();
    assertTrue(lab.text("#share-pasted-mistake").startsWith("This is not a link"));
    String note = "n".repeat(3000);
    lab.locator("#share-pasted").fill("file:///C:/lab.html#" + LINK + "&note=" + note);
    lab.locator("#share-pasted").press("Enter");
    assertEquals(note, lab.scenario().get("note"));

    lab.locator("#open-share").click();
    lab.locator("#share-qr").click();
    assertTrue(lab.text("#share-status").contains("a QR code holds at most 2953"));
    assertFalse(lab.locator("#qr-dialog").isVisible());

    lab.page().keyboard().press("Escape");
    lab.page().evaluate("document.documentElement.dataset.publicAddress = 'https://lab.example/'");
    lab.locator("#open-share").click();
    assertEquals("https://lab.example/#" + lab.link(), lab.locator("#share-link").inputValue());
    assertFalse(lab.locator("#share-local").isVisible());
  }

  @Test
  void theSavedFileOpensOfflineWithItsTextAsText() {
    LabPage lab = open(STILL, LINK).waitForFrame();
    lab.locator("#open-share").click();
    lab.locator("#share-title").fill(MARKUP);
    Path file = Downloads.byClicking(lab, "#share-save");

    LabPage copy = openAddress(STILL, "about:blank");
    copy.page().context().setOffline(true);
    copy.page().navigate(file.toUri().toString());
    copy.waitForRun("complete");
    assertEquals(lab.scenario(), copy.scenario());
    assertEquals(MARKUP, copy.text("#story-title"));
    assertEquals(0, copy.locator("img, dialog[open]").count());
  }

  @Test
  void theSnippetShowsOnlyTheChosenSliderInAnotherPage() throws IOException {
    LabPage lab = open(STILL, LINK).waitForFrame();
    lab.locator("#open-share").click();
    lab.locator("#share-title").fill(MARKUP);
    lab.locator("#share-embed").click();
    lab.locator("#embed-sliders").check();
    lab.locator("#embed-choices [value=b]").uncheck();
    String snippet = lab.locator("#embed-snippet").inputValue();
    Path course = LabPage.FILE.getParent().resolveSibling("course.html");
    Files.writeString(course, "<!DOCTYPE html><meta charset=utf-8><body>" + snippet);

    lab.page().navigate(course.toUri().toString());
    assertEquals(1, lab.locator("body *").count());
    assertEquals(MARKUP, lab.locator("iframe").getAttribute("title"));
    var frame = lab.page().frameLocator("iframe");
    frame.locator("html[data-run=complete]").waitFor();
    assertTrue(frame.locator("#strip-a").isVisible() && frame.locator("#play").isVisible());
    assertEquals(0, frame.locator(":is(#strip-b, #top, #set-u0, #plot-more):visible").count());
    assertEquals(true, frame.locator("html").evaluate("e => e.scrollHeight <= e.clientHeight"));
  }

  @Test
  void eachLayoutShowsWhatItPromises() {
    LabPage lab = open(STILL, LINK + "&embed=minimal").waitForFrame();
    assertEquals(0, lab.locator(":is(#strip-a, #top):visible").count());
    assertFalse(lab.locator("#embed-whole").getAttribute("href").contains("embed"));
    lab.go(LINK + "&embed=full");
    assertEquals(3, lab.locator(":is(#slide-a, #top, #set-u0):visible").count());
    lab.go(LINK + "&embed=tiny");
    assertTrue(lab.text("#notices").contains("embed=tiny"));

    lab.go(LINK);
    String typeSize = "parseFloat(getComputedStyle(document.getElementById('clock')).fontSize)";
    double usual = lab.number(typeSize);
    lab.locator("#present").click();
    assertTrue(lab.number(typeSize) > 1.3 * usual);
    assertEquals("on", lab.scenario().get("present"));
    lab.page().keyboard().press("Escape");
    assertEquals(usual, lab.number(typeSize));
  }

  private static String decoded(byte[] screenshot) throws IOException, ReaderException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(screenshot));
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
    BinaryBitmap bitmap =
        new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, height, pixels)));
    return new QRCodeReader().decode(bitmap).getText();
  }
}
