package solitonlab.ui.job;

import java.util.ArrayList;
import java.util.List;

/** Makes lanes, and lets them all rest while nobody looks at the page. */
public final class Lanes {
  private final WorkerHost host;
  private final List<Lane> lanes = new ArrayList<>();
  private boolean resting;

  public Lanes(WorkerHost host) {
    this.host = host;
  }

  public Lane create() {
    Lane lane = new Lane(host, () -> resting);
    lanes.add(lane);
    return lane;
  }

  public boolean isAnyAtWorkBeside(Lane lane) {
    for (Lane other : lanes) {
      if (!other.equals(lane) && other.isWaiting()) {
        return true;
      }
    }
    return false;
  }

  public void after(int milliseconds, Runnable action) {
    host.after(milliseconds, action);
  }

  public void setResting(boolean rest) {
    resting = rest;
    for (Lane lane : new ArrayList<>(lanes)) {
      lane.resume();
    }
  }
}
