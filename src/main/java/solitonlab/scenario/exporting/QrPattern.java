package solitonlab.scenario.exporting;

import io.nayuki.qrcodegen.QrCode;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A link as a QR code.
 *
 * @param size modules on a side, with the white margin
 * @param outline the dark modules, as the data of an SVG path
 */
public record QrPattern(int size, String outline) {
  /** What the largest code holds with the least error correction. */
  public static final int MOST_BYTES = 2953;

  private static final int MARGIN = 4;

  /** Beyond version 20, a phone has to come close to a projector's screen. */
  private static final int LARGEST_EASY_SIZE = 97 + 2 * MARGIN;

  /** The code, or null if the link is too long for one. */
  public static @Nullable QrPattern of(String link) {
    if (!fits(link)) {
      return null;
    }
    // A screen has no stains, so larger modules help more than error correction does.
    QrCode code = QrCode.encodeBinary(link.getBytes(StandardCharsets.UTF_8), QrCode.Ecc.LOW);
    StringBuilder outline = new StringBuilder();
    for (int y = 0; y < code.size; y++) {
      for (int x = 0; x < code.size; x++) {
        if (code.getModule(x, y)) {
          outline.append('M').append(x + MARGIN).append(' ').append(y + MARGIN).append("h1v1h-1z");
        }
      }
    }
    return new QrPattern(code.size + 2 * MARGIN, outline.toString());
  }

  public static boolean fits(String link) {
    return link.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES;
  }

  public boolean isDense() {
    return size > LARGEST_EASY_SIZE;
  }
}
