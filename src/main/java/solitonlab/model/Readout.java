package solitonlab.model;

import solitonlab.grid.Curve;
import solitonlab.grid.Grid;

/** How a model's frames are read between the nodes. */
public interface Readout {
  /** A field along x as tables and scripts are told it, at a y that one dimension ignores. */
  Curve curve(Frame frame, int field, double y);

  /** The same at the nodes. */
  double[] nodal(Frame frame, int field);

  /** The same at from + i · length / count along each axis, and so never at a far end. */
  double[] sample(Frame frame, int field, int columns, int rows);

  /** The same at the nodes of another grid. */
  double[] transfer(Frame frame, int field, Grid target);

  /** A field along x as plots and maps show it. */
  Curve plotted(Frame frame, int field, double y);
}
