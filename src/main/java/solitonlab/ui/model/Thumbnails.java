package solitonlab.ui.model;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.ui.plot.Picture;

/**
 * How the gallery draws a view's experiments.
 *
 * @param sketchKeys make a run quick, and still good enough for a small picture
 * @param intervals between the frames that the picture needs
 */
public record Thumbnails(
    Map<String, String> sketchKeys,
    int intervals,
    BiFunction<Problem, List<Frame>, Picture> picture) {}
