package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Problem;
import solitonlab.model.Touch;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.solver.Meter;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.job.Lanes;
import solitonlab.worker.protocol.Amendment;
import solitonlab.worker.protocol.FrameMessage;
import solitonlab.worker.protocol.FrameReader;
import solitonlab.worker.protocol.FramesRequest;
import solitonlab.worker.protocol.JobRequest;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;
import solitonlab.worker.protocol.TimedChange;

/**
 * The run on screen: it has a worker solve a set-up, fills the history, and passes on changes.
 *
 * <p>A change acts at the frame on show, so the worker, which is ahead, goes back for it. The old
 * frames play on until the new ones have caught up with the playhead, and only then is the next
 * change sent. So the picture never waits, and a slow device merely hears of fewer moves.
 */
final class LiveRun implements JobListener {
  private static final String SLOW = "slow";
  private static final int MAX_REVIVALS = 2;

  /** An endless run is computed this part of a span ahead of the playhead. */
  private static final double LEAD = 0.2;

  /** On a large grid it is less far ahead, since going back for a change costs more. */
  private static final double NODES_FOR_FULL_LEAD = 8000;

  /**
   * In seconds of play: the lead while changes come, and how long after one the next is expected.
   */
  private static final double HANDLED_LEAD = 0.15;

  private static final double HANDLING = 0.5;

  /** In seconds of play: the frames that must be ready to show while a change is worked out. */
  private static final double RUNWAY = 0.06;

  private static final int FIRST_SILENCE_MILLISECONDS = 8000;

  private final Lanes lanes;
  private final Lane lane;
  private final History history;
  private final Playback playback;
  private final Notices notices;
  private final RunMeters meters;
  private final Runnable grown;
  private final Consumer<TimedChange> changed;
  private final JobRequest request = this::writeRequest;

  /** Frames that wait to enter the history, and touches that wait to be sent. */
  private final List<FrameMessage> arriving = new ArrayList<>();

  private final List<Touch> touches = new ArrayList<>();

  private FrameReader reader = new FrameReader();
  private @Nullable WaitEstimate estimate;
  private @Nullable InputException failure;
  private String link = "";
  private boolean endless;
  private boolean exhibited;
  private boolean edited;
  private boolean catchingUp;
  private boolean parked;
  private double replayedUntil;
  private int revision;
  private int revivals;
  private int signsOfLife;
  private int watches;

  LiveRun(
      Lanes lanes,
      History history,
      Playback playback,
      Notices notices,
      Runnable grown,
      Consumer<TimedChange> changed) {
    this.lanes = lanes;
    this.lane = lanes.create();
    this.history = history;
    this.playback = playback;
    this.notices = notices;
    this.grown = grown;
    this.changed = changed;
    meters = new RunMeters(history, new SeriesRecorder(lanes, grown));
  }

  /** Why the run stopped early. */
  @Nullable InputException failure() {
    return failure;
  }

  /** Whether an edit can act on the running wave. Before the first step, it starts anew instead. */
  boolean isEditable() {
    boolean begun = isChanged() || (!history.isEmpty() && history.at(playback.time()).steps() > 0);
    return endless && failure == null && (parked || begun);
  }

  boolean isChanged() {
    return !history.changes().isEmpty() || edited || !touches.isEmpty();
  }

  /** Whether changes are coming, so that work far ahead of the playhead would be lost. */
  boolean isHandled() {
    return catchingUp || (playback.isMoving() && sinceChange() < HANDLING * playback.rate());
  }

  boolean records(Meter meter) {
    if (!endless) {
      meters.add(meter);
    }
    return meters.isRepeating();
  }

  void start(Scenario scenario, Problem problem, List<Meter> wanted) {
    exhibited = Exhibits.isOne(scenario);
    stop();
    link = Link.write(scenario.solved());
    endless = !Double.isFinite(problem.end());
    history.changes().start(link);
    history.setHorizon(endless ? 1 : problem.end() - problem.start());
    meters.start(wanted);
    playback.rewind(problem.start());
    lane.start(request, this);
    expectFrames();
  }

  void stop() {
    lane.cancel();
    history.clear();
    history.changes().start("");
    meters.start(List.of());
    notices.clear(SLOW);
    arriving.clear();
    touches.clear();
    failure = null;
    endless = false;
    edited = false;
    catchingUp = false;
    parked = false;
    replayedUntil = Double.NEGATIVE_INFINITY;
    revivals = 0;
  }

  /** Hides the run while the scenario has a mistake. It goes on at the next {@link #edit}. */
  void park() {
    if (!parked) {
      parked = true;
      history.setAside();
    }
  }

  /** Goes on with this set-up. */
  void edit(Scenario scenario) {
    if (parked) {
      parked = false;
      history.takeBack();
      admitIfCaughtUp();
    }
    String next = Link.write(scenario.solved());
    edited |= !next.equals(link);
    link = next;
    sendChange();
  }

  /** Of a hand's moves in a row, only the latest counts. */
  void touch(Touch touch) {
    if (failure == null && !parked && (isChanged() || !touch.is(Touch.LET_GO))) {
      if (!touches.isEmpty()
          && touches.get(touches.size() - 1).is(touch)
          && !touch.kind().equals(Touch.WAVE)) {
        touches.remove(touches.size() - 1);
      }
      touches.add(touch);
      sendChange();
    }
  }

  /** Goes on from the playhead without the changes that came after it. */
  void dropFuture() {
    touches.clear();
    // Frames that wait to be admitted still have the dropped changes in them.
    arriving.clear();
    touches.add(Touch.LET_GO);
    send();
  }

  void record(List<Meter> wanted) {
    if (!endless) {
      wanted.forEach(meters::add);
    } else if (meters.replace(wanted)) {
      lane.amend(new Amendment(revision, List.of(), meters.own()));
    }
  }

  /** To be called when the playhead has moved. */
  void follow() {
    if (!catchingUp && !history.isEmpty()) {
      history.settleBefore(playback.time());
    }
    sendChange();
    lane.resume();
  }

  @Override
  public boolean wantsMore() {
    if (parked || catchingUp || history.size() < 2) {
      return !parked;
    }
    double lead =
        isHandled()
            ? HANDLED_LEAD * playback.rate()
            : endless
                ? LEAD
                    * Math.min(1, NODES_FOR_FULL_LEAD / history.last().grid().size())
                    * history.horizon()
                : Double.POSITIVE_INFINITY;
    return history.get(history.size() - 2).time() < playback.target() + lead;
  }

  @Override
  public void received(PacketReader packet) {
    FrameMessage message = FrameMessage.read(packet, reader);
    if (message.revision() == revision) {
      arriving.add(message);
      admitIfCaughtUp();
      sendChange();
    }
  }

  @Override
  public void progress(double fraction, double seconds) {
    signsOfLife++;
    Message news = estimate == null ? null : estimate.after(fraction, seconds);
    if (news != null) {
      notices.show(SLOW, Notice.warning(news));
    } else if (estimate != null && estimate.isQuick(fraction, seconds)) {
      notices.clear(SLOW);
    }
  }

  @Override
  public void finished(double seconds) {
    notices.clear(SLOW);
    if (!parked) {
      admit();
      history.complete();
      grown.run();
      sendChange();
    }
  }

  @Override
  public void failed(InputException reason) {
    if (reason.reason().id().equals(Lane.DIED) && revivals < MAX_REVIVALS) {
      revivals++;
      lane.start(request, this);
      restarted();
    } else {
      failure = reason;
      playback.stopAtEnd();
      finished(0);
    }
  }

  /** A new worker replays the run from its start, and the playhead waits for it. */
  @Override
  public void restarted() {
    if (!history.isEmpty()) {
      notices.show(Lane.DIED, Notice.info(Message.of("job.revived")));
    }
    history.clear();
    arriving.clear();
    catchingUp = false;
    replayedUntil = playback.target();
    meters.repeat();
    expectFrames();
    grown.run();
  }

  private void sendChange() {
    boolean wanted = (edited || !touches.isEmpty()) && failure == null;
    if (wanted && !catchingUp && !isReplaying() && !isShortOfFrames()) {
      send();
    }
  }

  private void send() {
    double time = history.at(playback.time()).time();
    boolean woken = history.isComplete();
    TimedChange change = history.changes().add(time, link, touches);
    touches.clear();
    edited = false;
    catchingUp = true;
    estimate = null;
    history.reopen(time);
    playback.forgetFuture();
    lane.amend(new Amendment(++revision, List.of(change), meters.own()));
    meters.repeat();
    changed.accept(change);
    if (woken) {
      watch(++watches);
    }
  }

  /** Changes that came faster than this would leave the playhead no frames to move on to. */
  private boolean isShortOfFrames() {
    double needed = RUNWAY * playback.rate();
    return playback.isMoving()
        && !history.isComplete()
        && history.last().time() < playback.time() + needed
        && sinceChange() < needed;
  }

  private double sinceChange() {
    return playback.time() - history.changes().latest(playback.time());
  }

  /** Changes wait for a replay, since each one erases the changes that come after its time. */
  private boolean isReplaying() {
    return history.isEmpty() || (history.last().time() < replayedUntil && !history.isComplete());
  }

  private void admitIfCaughtUp() {
    if (!parked
        && !arriving.isEmpty()
        && (!catchingUp || arriving.get(arriving.size() - 1).frame().time() >= playback.time())) {
      admit();
      grown.run();
    }
  }

  private void admit() {
    for (FrameMessage message : arriving) {
      history.add(message.frame());
      history.setHorizon(message.horizon());
      meters.hear(message.series());
      if (message.state() != null) {
        history.changes().offer(message.state(), history.first().time());
      }
    }
    arriving.clear();
    catchingUp = false;
  }

  private PacketWriter writeRequest() {
    return new FramesRequest(
            history.changes().plan(), FramesRequest.FRAMES_PER_SPAN, true, revision, meters.own())
        .write();
  }

  private void expectFrames() {
    reader = new FrameReader();
    // An exhibit's visitor can do nothing about a slow run.
    estimate = exhibited ? null : new WaitEstimate(endless);
    watch(++watches);
  }

  /** A worker can die without a word. Each revival waits much longer, in case it was only slow. */
  private void watch(int number) {
    int signs = signsOfLife;
    boolean wasWaiting = lane.isWaiting();
    lanes.after(
        FIRST_SILENCE_MILLISECONDS << (2 * revivals),
        () -> {
          if (number != watches || !lane.isBusy()) {
            return;
          }
          if (wasWaiting && signs == signsOfLife && revivals < MAX_REVIVALS) {
            lane.replaceWorker();
          } else {
            watch(number);
          }
        });
  }
}
