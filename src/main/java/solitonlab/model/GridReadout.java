package solitonlab.model;

import solitonlab.grid.Curve;
import solitonlab.grid.Grid;

/** Reads a field as the grid's function through its values. */
public class GridReadout implements Readout {
  @Override
  public Curve curve(Frame frame, int field, double y) {
    return frame.grid().section(frame.fields()[field], y);
  }

  @Override
  public double[] nodal(Frame frame, int field) {
    return frame.fields()[field];
  }

  @Override
  public double[] sample(Frame frame, int field, int columns, int rows) {
    return frame.grid().sample(frame.fields()[field], columns, rows);
  }

  @Override
  public double[] transfer(Frame frame, int field, Grid target) {
    return frame.grid().transfer(frame.fields()[field], target);
  }

  @Override
  public Curve plotted(Frame frame, int field, double y) {
    return curve(frame, field, y);
  }
}
