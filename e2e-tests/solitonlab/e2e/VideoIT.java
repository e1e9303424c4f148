package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.scenario.link.Link;
import solitonlab.text.English;

/** Videos as other programs read them, and as the page reads them back. */
class VideoIT extends BrowserTest {
  private static final String LINK = "u0=3sech(x)^2&t=0:0.1&cells=32&view.pace=8";

  @ParameterizedTest
  @Tag("thorough")
  @CsvSource({"CHROMIUM, mp4", "CHROMIUM, webm", "FIREFOX, webm"})
  void ffprobeFindsTheIndexOrTheTagAndNoFault(Engine engine, String format)
      throws IOException, InterruptedException {
    String only = "MediaRecorder.isTypeSupported = type => type.includes('" + format + "')";
    LabPage lab = open(Device.DESK.in(engine), LINK).waitForRun("complete");
    lab.page().evaluate("void (" + only + ")");
    lab.locator("#open-export").click();
    Path video = Downloads.byIntercepting(lab, "#export-video");

    assertEquals("", ffprobe(video, "-v", "warning", "-count_frames"));
    String seek = ffprobe(video, "-v", "warning", "-read_intervals", "1%", "-show_packets");
    assertTrue(seek.startsWith("[PACKET]"), seek);
    if (format.equals("mp4")) {
      String log = ffprobe(video, "-v", "trace", "-use_mfra_for", "pts");
      assertTrue(log.contains("stream has mfra"));
      assertFalse(log.contains("doesn't look like mfra"));
    } else {
      String tag = ffprobe(video, "-v", "warning", "-show_entries", "format_tags=COMMENT");
      assertTrue(tag.contains("TAG:COMMENT=index.html#format=1&"), tag);
    }
  }

  @Test
  void recordingWaitsForAComparedRunAndTellsOfAnError() {
    String spy =
        """
        const fillText = CanvasRenderingContext2D.prototype.fillText;
        window.filmed = new Set();
        CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
          if (window.recorder && this.canvas.id == 'export-preview') filmed.add(text);
          fillText.call(this, text, ...place);
        };
        const start = MediaRecorder.prototype.start;
        MediaRecorder.prototype.start = function () { start.call(window.recorder = this); };
        MediaRecorder.prototype.stop = function () { window.ended = true; };""";
    LabPage lab = open(Device.DESK.withScript(spy), LINK + "&view.check=off&compare=dt:1e-6");
    lab.waitForRun("complete").click("#open-export", "#export-video").waitFor("window.ended");
    String filmed = lab.page().evaluate("[...filmed].join('|')").toString();
    assertTrue(filmed.contains("1e-6"), filmed);
    assertFalse(filmed.contains("not here yet"), filmed);
    lab.page().evaluate("recorder.dispatchEvent(new Event('error'))");
    lab.expect("#export-status", English.TEXTS.get("export.videoFailed"));
  }

  /** Earlier releases appended the link to a WebM file, and to an MP4 file after its index. */
  @Test
  void aChosenVideoOffersItsSimulationFromEitherEnd(@TempDir Path folder) throws IOException {
    LabPage lab = open(Device.DESK.withReducedMotion(), "t=0:0").waitForFrame();
    String film = " ".repeat(500_000);
    List<String> files = List.of("#format=1&t=0:0.01&end" + film, film + "#format=1&t=0:0.02&end");
    for (String content : files) {
      lab.locator("#import-file")
          .setInputFiles(Files.writeString(folder.resolve("a.webm"), content));
      lab.locator("#import-origin").click();
      assertEquals(Link.read(content.trim()).scenario().solved(), lab.scenario().solved());
    }
  }

  private static String ffprobe(Path video, String... options)
      throws IOException, InterruptedException {
    Path program =
        Programs.find("ffprobe", "ffprobe")
            .orElseGet(
                () -> Programs.skip(Programs.announceAbsence("FFPROBE", "ffmpeg", "ffprobe")));
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(List.of(options));
    command.add(video.toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
