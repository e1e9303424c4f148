package solitonlab.ui.state;

/** The playhead. It moves over the history and has no say in what is computed. */
public final class Playback {
  /** How long one span takes at the normal pace. */
  public static final double SECONDS_PER_SPAN = 10;

  private static final double SECONDS_BEFORE_LOOP = 1.2;

  private final History history;
  private final Runnable steered;
  private final Signal rewinding = new Signal();
  private double start;
  private double target;
  private double reached;
  private double pace = 1;
  private double secondsAtEnd;
  private boolean playing = true;
  private boolean looping = true;
  private boolean realTime;
  private boolean held;
  private boolean cutShort;
  private boolean stoppedByFailure;

  /** The callback hears of every play, pause and jump. */
  public Playback(History history, Runnable steered) {
    this.history = history;
    this.steered = steered;
  }

  /** The time on show: as near to the one asked for as the history goes. */
  public double time() {
    if (history.isEmpty()) {
      return start;
    }
    return Math.max(history.first().time(), Math.min(target, history.last().time()));
  }

  /** The time asked for, which the solver may still have to reach. */
  public double target() {
    return target;
  }

  /** The furthest time shown so far. */
  public double reached() {
    return Math.max(reached, time());
  }

  public boolean isPlaying() {
    return playing;
  }

  /** Whether the playhead moves by itself now. */
  public boolean isMoving() {
    return playing && !held && !history.isEmpty();
  }

  public double pace() {
    return realTime ? SECONDS_PER_SPAN / history.horizon() : pace;
  }

  /** How much of the run's time passes in a second of play. */
  public double rate() {
    return pace() * history.horizon() / SECONDS_PER_SPAN;
  }

  public boolean isRealTime() {
    return realTime;
  }

  public boolean isLooping() {
    return looping;
  }

  /** The playhead is about to go back to the start, to play the run again. */
  public void onRepeat(Runnable listener) {
    rewinding.add(listener);
  }

  public void play() {
    boolean again = isAtEnd();
    if (again) {
      rewinding.fire();
    }
    steer(true, again ? start : time());
  }

  /** Sets the wave in motion, unless it is. */
  public void playOn() {
    if (!playing || isAtEnd()) {
      play();
    }
  }

  public void pause() {
    steer(false, history.isEmpty() ? start : history.at(time()).time());
  }

  /** Pauses at the time. */
  public void seek(double time) {
    steer(false, time);
  }

  public void restart() {
    rewinding.fire();
    steer(playing, start);
  }

  /** Pauses this many frames later, or earlier if negative. */
  public void step(int frames) {
    if (!history.isEmpty()) {
      int index = history.indexAt(time()) + frames;
      seek(history.get(Math.max(0, Math.min(index, history.size() - 1))).time());
    }
  }

  /** Freezes the playhead, as during a drag, without changing whether it is playing. */
  public void hold(boolean frozen) {
    held = frozen;
    steered.run();
  }

  /** Lets this much real time pass. */
  void advance(double seconds) {
    if (!isMoving()) {
      return;
    }
    if (!isAtEnd()) {
      target = time() + seconds * rate();
      reached = reached();
    } else if (!looping || cutShort || history.size() == 1) {
      playing = false;
      stoppedByFailure = cutShort;
    } else {
      secondsAtEnd += seconds;
      if (secondsAtEnd >= SECONDS_BEFORE_LOOP) {
        restart();
      }
    }
  }

  /** Goes to the start of a new run. */
  void rewind(double startTime) {
    playing |= stoppedByFailure;
    stoppedByFailure = false;
    cutShort = false;
    start = startTime;
    target = startTime;
    reached = startTime;
    secondsAtEnd = 0;
  }

  /** Begins a simulation: paused at a time or, if that is not a number, at the start. */
  void open(boolean autoplay, double pausedAt) {
    boolean paused = Double.isFinite(pausedAt);
    held = false;
    place(autoplay && !paused, paused ? pausedAt : start);
    reached = start;
  }

  /** What was shown after the playhead is no longer the run. */
  void forgetFuture() {
    target = time();
    reached = target;
  }

  /** Stays on the last frame of a run that has failed; the next run plays on. */
  void stopAtEnd() {
    cutShort = true;
  }

  boolean isAtStart() {
    return target == start;
  }

  /** Moves the playhead for a link or an undo, without telling the callback. */
  void place(boolean play, double time) {
    reached = reached();
    stoppedByFailure = false;
    playing = play;
    target = time;
    secondsAtEnd = 0;
  }

  void configure(double newPace, boolean loop) {
    pace = newPace;
    looping = loop;
  }

  void keepRealTime(boolean real) {
    realTime = real;
  }

  private void steer(boolean play, double time) {
    place(play, time);
    steered.run();
  }

  private boolean isAtEnd() {
    return history.isComplete() && !history.isEmpty() && target >= history.last().time();
  }
}
