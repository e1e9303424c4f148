package solitonlab.scenario.exporting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stamps tiny recordings of Chromium's. VideoIT has ffprobe read the page's own. */
class VideoStampsTest {
  private static final String FRAGMENT = "format=1&u0=sech(x)&end";
  private static final int CLUSTER = 0x1f43b675;
  private static final int TAGS = 0x1254c367;

  private static byte[] recording(String name) throws IOException {
    try (InputStream in = VideoStampsTest.class.getResourceAsStream("/videos/" + name)) {
      return in.readAllBytes();
    }
  }

  @Test
  void anMp4StillEndsOnItsSeekIndexAndNothingBeforeThatMoves() throws IOException {
    byte[] plain = recording("fragmented.mp4");
    byte[] stamped = Stamps.mp4(plain, "#" + FRAGMENT);
    List<String> boxes = new ArrayList<>();
    int place = 0;
    for (; place < stamped.length; place += ByteBuffer.wrap(stamped).getInt(place)) {
      boxes.add(new String(stamped, place + 4, 4, StandardCharsets.US_ASCII));
    }
    assertEquals(stamped.length, place);
    assertEquals(List.of("mdat", "free", "mfra"), boxes.subList(boxes.size() - 3, boxes.size()));
    int index = plain.length - ByteBuffer.wrap(plain).getInt(plain.length - 4);
    assertArrayEquals(Arrays.copyOf(plain, index), Arrays.copyOf(stamped, index));
    assertEquals(FRAGMENT, Stamps.fragmentIn(stamped));
    assertEquals(
        FRAGMENT, Stamps.fragmentIn(Stamps.mp4(Arrays.copyOf(plain, index), "#" + FRAGMENT)));
  }

  @ParameterizedTest
  @CsvSource({"indexed.webm, true", "streamed.webm, false"})
  void aWebmHasItsTagInsideTheSegmentAndItsIndexesPointTrue(String name, boolean indexed)
      throws IOException {
    byte[] plain = recording(name);
    byte[] file = Stamps.webm(plain, "#" + FRAGMENT);
    List<Ebml> top = Ebml.between(file, 0, file.length);
    assertEquals(indexed, top.get(1).sized());
    assertEquals(indexed, top.size() == 2, "nothing follows a Segment that states its size");
    Ebml segment = new Ebml(0, 0, top.get(1).content(), file.length, true);
    List<Integer> ids = within(file, segment).stream().map(Ebml::id).toList();
    assertTrue(ids.contains(TAGS) && ids.indexOf(TAGS) < ids.indexOf(CLUSTER));

    List<Ebml> seeks = within(file, segment, 0x114d9b74, 0x4dbb);
    assertEquals(indexed ? 4 : 3, seeks.size());
    for (Ebml seek : seeks) {
      List<Ebml> pair = within(file, seek);
      assertEquals(number(file, pair.get(0)), idAt(file, segment, pair.get(1)));
    }
    List<Ebml> cues = within(file, segment, 0x1c53bb6b, 0xbb, 0xb7, 0xf1);
    assertEquals(indexed, !cues.isEmpty());
    cues.forEach(cue -> assertEquals(CLUSTER, idAt(file, segment, cue)));
    assertEquals(FRAGMENT, Stamps.fragmentIn(file));
  }

  @Test
  void aWebmThatIsCutShortIsLeftAsItIs() throws IOException {
    byte[] whole = recording("indexed.webm");
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertSame(cut, Stamps.webm(cut, "#" + FRAGMENT));
    }
  }

  /** The children, or the descendants along a path of ids. */
  private static List<Ebml> within(byte[] file, Ebml parent, int... path) {
    List<Ebml> children = Ebml.between(file, parent.content(), parent.end());
    if (path.length == 0) {
      return children;
    }
    int[] rest = Arrays.copyOfRange(path, 1, path.length);
    return children.stream()
        .filter(child -> child.id() == path[0])
        .flatMap(child -> (rest.length == 0 ? List.of(child) : within(file, child, rest)).stream())
        .toList();
  }

  private static int idAt(byte[] file, Ebml segment, Ebml position) {
    return ByteBuffer.wrap(file).getInt(segment.content() + number(file, position));
  }

  private static int number(byte[] file, Ebml element) {
    return (int) Bytes.number(file, element.content(), element.end() - element.content());
  }
}
