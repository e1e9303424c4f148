package solitonlab.ui.model;

import java.util.List;
import solitonlab.model.NamedMethod;
import solitonlab.scenario.study.Variant;

/**
 * The runs that Compare proposes.
 *
 * @param offered in its menu
 * @param suggested in the order in which it adds them by itself
 * @param custom what a run starts with that is none of those
 */
public record Rivals(List<NamedMethod> offered, List<NamedMethod> suggested, Variant custom) {}
