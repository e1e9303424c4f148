package solitonlab.scenario.exporting;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes a link into the metadata of a picture or a video, and finds it again in any export. */
public final class Stamps {
  private static final int PNG_HEADER_END = 33;
  private static final String START = "#format=";
  private static final String END = "&end";

  private Stamps() {}

  /** The picture with a tEXt chunk "Source" after its header. */
  public static byte[] png(byte[] picture, String link) {
    byte[] chunk = ascii("tEXtSource\0" + link);
    return joined(
        Arrays.copyOf(picture, PNG_HEADER_END),
        bigEndian(chunk.length - 4),
        chunk,
        bigEndian(checksum(chunk)),
        Arrays.copyOfRange(picture, PNG_HEADER_END, picture.length));
  }

  /** What to append to an MP4 file: a "free" box, which players skip. */
  public static byte[] mp4Ending(String link) {
    byte[] box = ascii("free" + link);
    return joined(bigEndian(box.length + 4), box);
  }

  /** What to append to a WebM file: Tags, holding a Tag with empty Targets and one SimpleTag. */
  public static byte[] webmEnding(String link) {
    byte[] name = element(0x45a3, ascii("COMMENT"));
    byte[] simpleTag = element(0x67c8, joined(name, element(0x4487, ascii(link))));
    return element(0x1254c367, element(0x7373, joined(element(0x63c0, new byte[0]), simpleTag)));
  }

  /** The fragment of the link in an export of any kind, or null. */
  public static @Nullable String fragmentIn(byte[] file) {
    int start = indexOf(file, START, 0);
    int end =
        start < 0 ? -1 : Math.max(indexOf(file, END, start), indexOf(file, "&#38;end", start));
    if (end < 0) {
      return null;
    }
    String found = new String(file, start + 1, end - start - 1, StandardCharsets.UTF_8);
    return found
            .replace("&#38;", "&")
            .replace(Csv.CONTINUATION, "")
            .replace(Csv.SEMICOLON_CONTINUATION, "")
        + END;
  }

  private static int indexOf(byte[] bytes, String text, int from) {
    for (int start = from; start + text.length() <= bytes.length; start++) {
      int matched = 0;
      while (matched < text.length() && bytes[start + matched] == text.charAt(matched)) {
        matched++;
      }
      if (matched == text.length()) {
        return start;
      }
    }
    return -1;
  }

  /** An EBML element: an id of two or four bytes, a size marked as four bytes long, the content. */
  private static byte[] element(int id, byte[] content) {
    byte[] name = Arrays.copyOfRange(bigEndian(id), id > 0xffff ? 0 : 2, 4);
    return joined(name, bigEndian(0x10000000 | content.length), content);
  }

  /** CRC-32. The JDK's class would bring a whole compression library into the page. */
  private static int checksum(byte[] bytes) {
    int remainder = -1;
    for (byte unit : bytes) {
      remainder ^= unit & 0xff;
      for (int bit = 0; bit < 8; bit++) {
        remainder = (remainder >>> 1) ^ ((remainder & 1) == 0 ? 0 : 0xedb88320);
      }
    }
    return ~remainder;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] bigEndian(int value) {
    return new byte[] {
      (byte) (value >> 24), (byte) (value >> 16), (byte) (value >> 8), (byte) value
    };
  }

  private static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      whole.write(part, 0, part.length);
    }
    return whole.toByteArray();
  }
}
