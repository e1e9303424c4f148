package solitonlab.scenario.exporting;

import static solitonlab.scenario.exporting.Bytes.joined;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes a link into the metadata of a picture or a video, and finds it again in any export. */
public final class Stamps {
  private static final int PNG_HEADER_END = 33;

  /**
   * An MP4's seek index "mfra" ends in the box "mfro", whose last 4 bytes are the index's length.
   */
  private static final int MFRO_BYTES = 16;

  private static final String START = "#format=";
  private static final String END = "&end";

  private static final String PAGE_START = "<!DOCTYPE html>";

  /** A saved page has its link in this attribute of its root element. */
  private static final String SAVED_LINK = " data-link=\"";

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

  /**
   * The video with a "free" box, which players skip. It goes last, so that no offset moves, but
   * ahead of a closing "mfra": readers find that seek index from the end of the file.
   */
  public static byte[] mp4(byte[] video, String link) {
    int place = video.length;
    if (place >= MFRO_BYTES
        && indexOf(video, "mfro", place - MFRO_BYTES) == place - MFRO_BYTES + 4) {
      int index = place - (int) Bytes.number(video, place - 4, 4);
      place =
          index >= 0 && index < place && indexOf(video, "mfra", index) == index + 4 ? index : place;
    }
    byte[] box = ascii("free" + link);
    return joined(
        Arrays.copyOf(video, place),
        bigEndian(box.length + 4),
        box,
        Arrays.copyOfRange(video, place, video.length));
  }

  /** The video with a tag COMMENT or, if it is not laid out as expected, as it came. */
  public static byte[] webm(byte[] video, String link) {
    try {
      return Webm.withComment(video, ascii(link));
    } catch (IllegalArgumentException strange) {
      return video;
    }
  }

  /** The fragment of the link in an export of any kind or in a saved page, or null. */
  public static @Nullable String fragmentIn(byte[] file) {
    if (indexOf(file, PAGE_START, 0) == 0) {
      return savedLink(file);
    }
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

  private static @Nullable String savedLink(byte[] page) {
    int attribute = indexOf(page, SAVED_LINK, 0);
    int start = attribute + SAVED_LINK.length();
    int end = indexOf(page, "\"", start);
    if (attribute < 0 || end < 0 || attribute > indexOf(page, ">", PAGE_START.length())) {
      return null;
    }
    return new String(page, start, end - start, StandardCharsets.UTF_8).replace("&amp;", "&");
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
    return Bytes.of(value, 4);
  }
}
