package solitonlab.scenario.importing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.Message;

/**
 * The profile in a file.
 *
 * @param x increasing; null if the file has only heights
 * @param notes what was taken for what, and what was left out, for the preview
 */
public record Reading(double @Nullable [] x, double[] u, Columns columns, List<Message> notes) {}
