package solitonlab.ui.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.job.Lanes;
import solitonlab.worker.protocol.FrameMessage;
import solitonlab.worker.protocol.FrameReader;
import solitonlab.worker.protocol.FramesRequest;
import solitonlab.worker.protocol.PacketReader;

/** The run on screen: it checks a scenario, has a worker solve it, and fills the history. */
final class LiveRun implements JobListener {
  private static final String SLOW = "slow";
  private static final int MAX_REVIVALS = 2;

  /** An endless run is computed this part of a span ahead of the playhead. */
  private static final double LEAD = 0.2;

  private static final int FIRST_SILENCE_MILLISECONDS = 8000;

  private final Lanes lanes;
  private final Lane lane;
  private final History history;
  private final Playback playback;
  private final Notices notices;
  private final NoticeGroup caveats;
  private final Runnable grown;
  private @Nullable Setup setup;
  private @Nullable InputException mistake;
  private FramesRequest request = FramesRequest.live(Scenario.DEFAULT);
  private FrameReader reader = new FrameReader();
  private @Nullable WaitEstimate estimate;
  private int revivals;
  private int signsOfLife;

  LiveRun(Lanes lanes, History history, Playback playback, Notices notices, Runnable grown) {
    this.lanes = lanes;
    this.lane = lanes.create();
    this.history = history;
    this.playback = playback;
    this.notices = notices;
    this.caveats = new NoticeGroup(notices, "setup");
    this.grown = grown;
  }

  @Nullable Setup setup() {
    return setup;
  }

  @Nullable InputException mistake() {
    return mistake;
  }

  /** Ends the run, and starts no other. */
  void refuse(InputException reason) {
    reset();
    mistake = reason;
    caveats.show(List.of());
  }

  void start(Scenario scenario) {
    reset();
    try {
      setup = Setup.of(scenario);
    } catch (InputException e) {
      refuse(e);
      return;
    }
    caveats.show(setup.warnings());
    Problem problem = setup.problem();
    history.setHorizon(Double.isFinite(problem.end()) ? problem.end() - problem.start() : 1);
    playback.rewind(problem.start());
    request = FramesRequest.live(scenario);
    lane.start(request, this);
    expectFrames();
  }

  /** To be called when the playhead has moved. */
  void follow() {
    lane.resume();
  }

  @Override
  public boolean wantsMore() {
    return history.size() < 2
        || (setup != null && Double.isFinite(setup.problem().end()))
        || history.get(history.size() - 2).time() < playback.target() + LEAD * history.horizon();
  }

  @Override
  public void received(PacketReader packet) {
    FrameMessage message = FrameMessage.read(packet, reader);
    history.add(message.frame());
    history.setHorizon(message.horizon());
    grown.run();
  }

  @Override
  public void progress(double fraction, double seconds) {
    signsOfLife++;
    Message news = estimate == null ? null : estimate.after(fraction, seconds);
    if (news != null) {
      estimate = null;
      notices.show(SLOW, Notice.warning(news));
    }
  }

  @Override
  public void finished(double seconds) {
    notices.clear(SLOW);
    history.complete();
    grown.run();
  }

  @Override
  public void failed(InputException failure) {
    if (failure.reason().id().equals(Lane.DIED) && revivals < MAX_REVIVALS) {
      revivals++;
      lane.start(request, this);
      restarted();
    } else {
      mistake = failure;
      playback.stopAtEnd();
      finished(0);
    }
  }

  /** The playhead waits where it is. */
  @Override
  public void restarted() {
    if (!history.isEmpty()) {
      notices.show(Lane.DIED, Notice.info(Message.of("job.revived")));
    }
    history.clear();
    expectFrames();
    grown.run();
  }

  private void reset() {
    lane.cancel();
    history.clear();
    notices.clear(SLOW);
    setup = null;
    mistake = null;
    revivals = 0;
  }

  private void expectFrames() {
    reader = new FrameReader();
    estimate = new WaitEstimate();
    watch(history.generation());
  }

  /** A worker can die without a word. Each revival waits much longer, in case it was only slow. */
  private void watch(int generation) {
    int signs = signsOfLife;
    boolean wasWaiting = lane.isWaiting();
    lanes.after(
        FIRST_SILENCE_MILLISECONDS << (2 * revivals),
        () -> {
          if (generation != history.generation() || !lane.isBusy()) {
            return;
          }
          if (wasWaiting && signs == signsOfLife && revivals < MAX_REVIVALS) {
            lane.replaceWorker();
          } else {
            watch(generation);
          }
        });
  }
}
