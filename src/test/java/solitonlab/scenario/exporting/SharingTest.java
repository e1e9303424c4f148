package solitonlab.scenario.exporting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharingTest {
  private static final String FRAGMENT = "format=1&u0=2sech(x)%5E2&end";

  @ParameterizedTest
  @CsvSource({
    "https://a.example/lab/#old, '', true, https://a.example/lab/, https://a.example/lab/",
    "http://10.0.0.5/, https://b.example/, true, http://10.0.0.5/, http://10.0.0.5/",
    "file:///home/ann/lab.html, '', false, file:///home/ann/lab.html, index.html",
    "file:///home/ann/lab.html, https://b.example/, true, https://b.example/, https://b.example/",
    "http://localhost:8080/, '', false, http://localhost:8080/, http://localhost:8080/",
    "http://127.0.0.1/, https://b.example/, true, https://b.example/, https://b.example/"
  })
  void knowsWhichLinksReachOthers(
      String here, String published, boolean reaches, String shared, String stamped) {
    Address address = new Address(here, published);
    assertEquals(reaches, address.reachesOthers());
    assertEquals(shared + "#" + FRAGMENT, address.link(FRAGMENT));
    assertEquals(stamped + "#" + FRAGMENT, address.stamp(FRAGMENT));
  }

  @Test
  void aStampedPngIsSoundAndHoldsItsLink() throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB), "png", plain);
    byte[] stamped = Stamps.png(plain.toByteArray(), "index.html#" + FRAGMENT);
    assertEquals(3, ImageIO.read(new ByteArrayInputStream(stamped)).getWidth());
    ByteBuffer chunks = ByteBuffer.wrap(stamped).position(8);
    while (chunks.hasRemaining()) {
      byte[] chunk = new byte[4 + chunks.getInt()];
      chunks.get(chunk);
      CRC32 checksum = new CRC32();
      checksum.update(chunk);
      assertEquals((int) checksum.getValue(), chunks.getInt());
    }
    assertEquals(FRAGMENT, Stamps.fragmentIn(stamped));
    assertNull(Stamps.fragmentIn(plain.toByteArray()));
  }

  @Test
  void aQrCodeHoldsUpToItsLimit() {
    assertEquals(177 + 8, QrPattern.of("a".repeat(2953)).size());
    assertNull(QrPattern.of("a".repeat(2954)));
    assertFalse(QrPattern.of(FRAGMENT).isDense());
  }

  @Test
  void aTitleCannotSteerTheFileName() {
    assertEquals("año-9-waves-b.csv", FileNames.of(" ../Año 9: <waves>\\b.", ".csv"));
    assertEquals("soliton-lab.png", FileNames.of("?!", ".png"));
  }

  @Test
  void anEmbeddingNamesItsSliders() {
    Embedding embedding = Embedding.parse("sliders:a:height");
    assertTrue(embedding.shows("height") && !embedding.shows("b") && embedding.isBare());
    assertEquals("sliders:a:height", embedding.text());
    assertTrue(Embedding.parse("sliders").shows("b"));
    assertFalse(Embedding.parse("").isBare() || Embedding.parse("full").isBare());
    assertNull(Embedding.parse("tiny"));
  }
}
