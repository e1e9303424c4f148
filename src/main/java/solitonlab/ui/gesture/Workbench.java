package solitonlab.ui.gesture;

import java.util.function.BooleanSupplier;
import solitonlab.ui.state.Lab;

/**
 * What a view makes its tools with.
 *
 * @param inUse whether the view is that of the lab's scenario
 */
public record Workbench(
    Lab lab, Zoom zoom, DragEdit dragEdit, Announcer announcer, BooleanSupplier inUse) {}
