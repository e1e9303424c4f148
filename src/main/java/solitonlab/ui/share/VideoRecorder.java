package solitonlab.ui.share;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSProperty;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.file.Blob;
import solitonlab.model.Frame;
import solitonlab.scenario.exporting.Stamps;
import solitonlab.ui.dom.Dom;

/** Records a canvas as a video, in real time, while having it painted from start to end. */
final class VideoRecorder {
  /** H.264 first, which slide programs and phones play. */
  private static final List<String> TYPES =
      List.of("video/mp4;codecs=avc1", "video/webm;codecs=vp8", "video/webm", "video/mp4");

  private static final double SHORTEST_SECONDS = 2;
  private static final double LONGEST_SECONDS = 60;

  /** The last picture stays this long, so that the encoder has it before it stops. */
  private static final double LINGER_SECONDS = 0.4;

  private static final int TICK_MILLISECONDS = 16;

  /** A busy computer makes the film longer, not jumpy. */
  private static final double LONGEST_TICK_SECONDS = 0.1;

  /** The browser's MediaRecorder. */
  private interface Recorder extends EventTarget {
    void start();

    void pause();

    void resume();

    void stop();

    @JSProperty
    String getState();
  }

  private final Recorder recorder;
  private final double seconds;
  private final DoubleConsumer painter;
  private double elapsed;
  private double lastTick = Performance.now();
  private boolean cancelled;

  private VideoRecorder(Recorder recorder, double seconds, DoubleConsumer painter) {
    this.recorder = recorder;
    this.seconds = Math.max(SHORTEST_SECONDS, Math.min(seconds, LONGEST_SECONDS));
    this.painter = painter;
  }

  /**
   * Gives null if this browser cannot record.
   *
   * @param painter paints the canvas for a fraction of the film, from 0 to 1
   * @param done gets the ending of the file's name, and the file with the link in it
   * @param failed hears if the browser gives up; nothing is saved then
   */
  static @Nullable VideoRecorder start(
      HTMLCanvasElement canvas,
      double seconds,
      String link,
      DoubleConsumer painter,
      BiConsumer<String, Blob> done,
      Runnable failed) {
    for (String type : TYPES) {
      if (canRecord() && supports(type)) {
        painter.accept(0);
        VideoRecorder film = new VideoRecorder(recorder(canvas, type), seconds, painter);
        film.collect(type.startsWith("video/mp4") ? "mp4" : "webm", link, done);
        // An error is followed by what was recorded until then, which must not pass for the video.
        Dom.on(
            film.recorder,
            "error",
            event -> {
              film.cancel();
              failed.run();
            });
        film.recorder.start();
        film.tick();
        return film;
      }
    }
    return null;
  }

  /** The last frame at or before this fraction of the frames' span of time. */
  static Frame frameAt(List<Frame> frames, double fraction) {
    double end = frames.get(frames.size() - 1).time();
    double time = end - (1 - fraction) * (end - frames.get(0).time());
    int index = 0;
    while (index + 1 < frames.size() && frames.get(index + 1).time() <= time) {
      index++;
    }
    return frames.get(index);
  }

  void cancel() {
    cancelled = true;
    if (!recorder.getState().equals("inactive")) {
      recorder.stop();
    }
  }

  private void collect(String format, String link, BiConsumer<String, Blob> done) {
    // Started without a time slice, a recorder hands over the whole video once, as it stops.
    Dom.on(
        recorder,
        "dataavailable",
        event -> {
          Blob video = data(event);
          Consumer<Blob> deliver =
              file -> {
                if (!cancelled) {
                  done.accept("." + format, file);
                }
              };
          Transfer.read(
              video,
              bytes -> deliver.accept(bytes.length == 0 ? video : stamped(bytes, format, link)),
              () -> deliver.accept(video));
        });
  }

  private static Blob stamped(byte[] video, String format, String link) {
    return Transfer.blob(
        "video/" + format,
        format.equals("mp4") ? Stamps.mp4(video, link) : Stamps.webm(video, link));
  }

  private void tick() {
    if (recorder.getState().equals("inactive")) {
      return;
    }
    double now = Performance.now();
    if (Dom.isPageHidden()) {
      recorder.pause();
    } else {
      recorder.resume();
      elapsed += Math.min(LONGEST_TICK_SECONDS, (now - lastTick) / 1000);
      painter.accept(Math.min(1, elapsed / seconds));
    }
    lastTick = now;
    if (elapsed < seconds + LINGER_SECONDS) {
      Window.setTimeout(this::tick, TICK_MILLISECONDS);
    } else {
      recorder.stop();
    }
  }

  @JSBody(script = "return typeof MediaRecorder === 'function';")
  private static native boolean canRecord();

  @JSBody(params = "type", script = "return MediaRecorder.isTypeSupported(type);")
  private static native boolean supports(String type);

  @JSBody(
      params = {"canvas", "type"},
      script =
          "return new MediaRecorder(canvas.captureStream(30), {mimeType: type, videoBitsPerSecond: 5e6});")
  private static native Recorder recorder(HTMLCanvasElement canvas, String type);

  @JSBody(params = "event", script = "return event.data;")
  private static native Blob data(Event event);
}
