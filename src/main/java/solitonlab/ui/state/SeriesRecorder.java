package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import solitonlab.solver.Meter;
import solitonlab.text.InputException;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.job.Lanes;
import solitonlab.worker.protocol.FrameMessage;
import solitonlab.worker.protocol.FrameReader;
import solitonlab.worker.protocol.FramesRequest;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.RunPlan;

/**
 * Repeats finite runs in a worker of its own, to record what was asked for only after they had
 * begun.
 */
public final class SeriesRecorder implements JobListener {
  /** While a gauge is dragged, each move would start another run. */
  private static final int QUIET_MILLISECONDS = 250;

  /** Only the series are wanted, so few frames carry them. */
  private static final int INTERVALS = 60;

  private record Order(History history, RunPlan plan, List<Meter> meters) {}

  private final Lanes lanes;
  private final Lane lane;
  private final Runnable grown;
  private final List<Order> orders = new ArrayList<>();
  private FrameReader reader = new FrameReader();
  private int requests;

  SeriesRecorder(Lanes lanes, Runnable grown) {
    this.lanes = lanes;
    this.grown = grown;
    lane = lanes.create();
  }

  /** Queues a run whose series go into this history. */
  public void record(History history, RunPlan plan, List<Meter> meters) {
    orders.add(new Order(history, plan, List.copyOf(meters)));
    int request = ++requests;
    lanes.after(
        QUIET_MILLISECONDS,
        () -> {
          if (request == requests && !lane.isBusy()) {
            next();
          }
        });
  }

  public void cancel() {
    orders.clear();
    lane.cancel();
  }

  boolean isBusy() {
    return !orders.isEmpty();
  }

  @Override
  public void received(PacketReader packet) {
    FrameMessage.read(packet, reader).series().forEach(orders.get(0).history()::add);
    grown.run();
  }

  @Override
  public void finished(double seconds) {
    orders.remove(0);
    next();
    grown.run();
  }

  /** The run itself meets the same failure, and reports it. */
  @Override
  public void failed(InputException failure) {
    finished(0);
  }

  private void next() {
    if (!orders.isEmpty()) {
      Order order = orders.get(0);
      reader = new FrameReader();
      lane.start(new FramesRequest(order.plan(), INTERVALS, false, 0, order.meters()), this);
    }
  }
}
