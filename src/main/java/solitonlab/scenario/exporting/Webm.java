package solitonlab.scenario.exporting;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Puts a tag inside the Segment of a recorded WebM file (RFC 9559), ahead of the Clusters, where
 * every reader passes it. That moves them, so the SeekHead and the Cues are written anew.
 */
final class Webm {
  private static final int SEGMENT = 0x18538067;
  private static final int SEEK_HEAD = 0x114d9b74;
  private static final int SEEK = 0x4dbb;
  private static final int SEEK_ID = 0x53ab;
  private static final int SEEK_POSITION = 0x53ac;
  private static final int CLUSTER = 0x1f43b675;
  private static final int CUES = 0x1c53bb6b;
  private static final int CUE_POINT = 0xbb;
  private static final int CUE_TRACK_POSITIONS = 0xb7;
  private static final int CUE_CLUSTER_POSITION = 0xf1;
  private static final int TAGS = 0x1254c367;
  private static final int TAG = 0x7373;
  private static final int TARGETS = 0x63c0;
  private static final int SIMPLE_TAG = 0x67c8;
  private static final int TAG_NAME = 0x45a3;
  private static final int TAG_STRING = 0x4487;
  private static final int VOID = 0xec;

  private Webm() {}

  /** Throws an IllegalArgumentException for a file that is not laid out as recorders do it. */
  static byte[] withComment(byte[] file, byte[] comment) {
    Ebml segment = Ebml.at(file, Ebml.at(file, 0, file.length).end(), file.length);
    List<byte[]> head = new ArrayList<>();
    Ebml cues = null;
    int first = -1;
    int last = -1;
    for (Ebml part :
        Ebml.between(file, segment.content(), segment.sized() ? segment.end() : file.length)) {
      if (part.id() == CUES) {
        // The format forbids Cues without a point.
        cues = part.end() > part.content() ? part : null;
      } else if (part.id() == CLUSTER
          || (first >= 0 && part.id() != SEEK_HEAD && part.id() != VOID)) {
        require(first < 0 || part.start() == last);
        first = first < 0 ? part.start() : first;
        last = part.end();
      } else if (part.id() != SEEK_HEAD && part.id() != VOID) {
        head.add(part.copy(file));
      }
    }
    require(segment.id() == SEGMENT && first >= 0);
    head.add(tags(comment));

    byte[] front = Bytes.joined(head.toArray(new byte[0][]));
    byte[] clusters = Arrays.copyOfRange(file, first, last);
    int frontAt = seekHead(head, 0, cues == null ? -1 : 0).length;
    int clustersAt = frontAt + front.length;
    byte[] content =
        Bytes.joined(
            seekHead(head, frontAt, cues == null ? -1 : clustersAt + clusters.length),
            front,
            clusters,
            cues == null
                ? new byte[0]
                : shifted(file, cues, clustersAt - (first - segment.content())));
    // Clusters of unknown size may lie only in a Segment of unknown size.
    return segment.sized()
        ? Bytes.joined(Arrays.copyOf(file, segment.start()), Ebml.write(SEGMENT, content))
        : Bytes.joined(Arrays.copyOf(file, segment.content()), content);
  }

  private static byte[] tags(byte[] comment) {
    byte[] name = Ebml.write(TAG_NAME, "COMMENT".getBytes(StandardCharsets.UTF_8));
    byte[] simpleTag = Ebml.write(SIMPLE_TAG, name, Ebml.write(TAG_STRING, comment));
    return Ebml.write(TAGS, Ebml.write(TAG, Ebml.write(TARGETS), simpleTag));
  }

  /** Places count from the Segment's content, and that of absent Cues is negative. */
  private static byte[] seekHead(List<byte[]> head, int headAt, int cuesAt) {
    List<byte[]> seeks = new ArrayList<>();
    int place = headAt;
    for (byte[] part : head) {
      seeks.add(seek(Ebml.at(part, 0, part.length).id(), place));
      place += part.length;
    }
    if (cuesAt >= 0) {
      seeks.add(seek(CUES, cuesAt));
    }
    return Ebml.write(SEEK_HEAD, seeks.toArray(new byte[0][]));
  }

  private static byte[] seek(int id, int place) {
    return Ebml.write(
        SEEK, Ebml.write(SEEK_ID, Ebml.name(id)), Ebml.write(SEEK_POSITION, Bytes.of(place, 4)));
  }

  /** An element of the Cues, with each Cluster that it names so many bytes further on. */
  private static byte[] shifted(byte[] file, Ebml element, int shift) {
    if (element.id() == CUE_CLUSTER_POSITION) {
      double place = Bytes.number(file, element.content(), element.end() - element.content());
      return Ebml.write(element.id(), Bytes.of((int) place + shift, 4));
    }
    if (element.id() != CUES && element.id() != CUE_POINT && element.id() != CUE_TRACK_POSITIONS) {
      return element.copy(file);
    }
    List<byte[]> children = new ArrayList<>();
    for (Ebml child : Ebml.between(file, element.content(), element.end())) {
      children.add(shifted(file, child, shift));
    }
    return Ebml.write(element.id(), children.toArray(new byte[0][]));
  }

  private static void require(boolean expected) {
    if (!expected) {
      throw new IllegalArgumentException("Not one Segment with one run of Clusters");
    }
  }
}
