package solitonlab.ui.gesture;

import org.jspecify.annotations.Nullable;
import solitonlab.ui.scene.Scene;

/** A tool that a view offers for its main plot. */
public interface WaveTool extends Tool {
  /** Its button has the id tool-NAME. A view's only tool needs none. */
  String name();

  /** The id of the text that says how to use it now. */
  String hintId(Scene scene);

  /** Null for a tool without dots. */
  @Nullable HandleSet handles();

  /** The tool that stands in for this one while the wave is locked, or null. */
  default @Nullable WaveTool whileLocked() {
    return null;
  }
}
