package solitonlab.solver;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Discretization;
import solitonlab.model.Touch;

/**
 * What happens to a run at one time.
 *
 * @param setUp the one to go on with, or null for the same. It is made when it is needed, since a
 *     run may have thousands.
 */
public record Change(double time, @Nullable Supplier<Discretization> setUp, List<Touch> touches) {}
