package solitonlab.model;

import java.util.Map;
import solitonlab.grid.Curve;
import solitonlab.grid.Grid;

/** How a model's frames are read. By default a field is the grid's function through its values. */
public interface Readout {
  Readout PLAIN = new Readout() {};

  /** A field along x as tables and scripts are told it, at a y that one dimension ignores. */
  default Curve curve(Frame frame, int field, double y) {
    return frame.grid().section(frame.fields()[field], y);
  }

  /** The same at the nodes. */
  default double[] nodal(Frame frame, int field) {
    return frame.fields()[field];
  }

  /** The same at from + i · length / count along each axis. */
  default double[] sample(Frame frame, int field, int columns, int rows) {
    return frame.grid().sample(frame.fields()[field], columns, rows);
  }

  /** The same at the nodes of another grid. */
  default double[] transfer(Frame frame, int field, Grid target) {
    return frame.grid().transfer(frame.fields()[field], target);
  }

  /** A field along x as plots and maps show it. */
  default Curve plotted(Frame frame, int field, double y) {
    return curve(frame, field, y);
  }

  /** Further numbers that a script is told of a run's last frame, by their permanent names. */
  default Map<String, Double> results(Frame last) {
    return Map.of();
  }
}
