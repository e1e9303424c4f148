package solitonlab.scenario.exporting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.Strings;

/**
 * The value of the link key "embed": how much of the page a frame shows.
 *
 * @param layout "full", "minimal" or "sliders"; empty outside a frame
 * @param sliders the parameters that the layout "sliders" shows; all, if none is named
 */
public record Embedding(String layout, List<String> sliders) {
  public static final String KEY = "embed";
  public static final String SLIDERS = "sliders";
  public static final List<String> LAYOUTS = List.of("full", "minimal", SLIDERS);

  /** Reads "minimal" or "sliders:a:b". Gives null for a layout that does not exist. */
  public static @Nullable Embedding parse(String text) {
    List<String> names = Strings.split(text.replace(',', ':'), ':');
    String layout = names.remove(0);
    names.removeIf(String::isEmpty);
    return text.isEmpty() || LAYOUTS.contains(layout) ? new Embedding(layout, names) : null;
  }

  public String text() {
    return layout.equals(SLIDERS) && !sliders.isEmpty()
        ? layout + ":" + String.join(":", sliders)
        : layout;
  }

  /** Whether the header and the settings are hidden. */
  public boolean isBare() {
    return !layout.isEmpty() && !layout.equals("full");
  }

  public boolean shows(String slider) {
    return !layout.equals(SLIDERS) || sliders.isEmpty() || sliders.contains(slider);
  }

  /** A height for the frame, in CSS pixels, that needs no scrolling in a column of text. */
  public int height() {
    return layout.equals("full")
        ? 720
        : 420 + (layout.equals(SLIDERS) ? 70 * ((sliders.size() + 1) / 2) : 0);
  }
}
