package solitonlab.ui.gesture;

import org.jspecify.annotations.Nullable;
import solitonlab.ui.scene.Scene;

/** A tool that a view offers for its main plot. */
public interface WaveTool extends Tool {
  /** Its button has the id tool-NAME. */
  String name();

  /** The id of the text that says how to use it now. */
  String hintId(Scene scene);

  /** Null for a tool without dots. */
  @Nullable HandleSet handles();
}
