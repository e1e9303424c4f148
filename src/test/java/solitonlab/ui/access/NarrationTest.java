package solitonlab.ui.access;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import solitonlab.model.Frame;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.English;
import solitonlab.ui.catalog.ModelViews;

class NarrationTest {
  @Test
  void namesTheCrestsTallestFirst() {
    assertEquals(
        "At time 0. There are 2 crests, tallest first: height 2 at x = 5; height 0.5 at x = -4. Lowest level 0.",
        words("u0=0.5exp(-(x+4)^2)+2exp(-(x-5)^2)"));
  }

  @Test
  void listsOnlyTheTallestOfMany() {
    String words = words("u0=cos(pi x)");
    assertTrue(words.startsWith("At time 0. There are 10 crests. The tallest: height 1 at"), words);
    assertEquals(4, words.split(";").length);
    assertTrue(words.endsWith("Lowest level -1."), words);
  }

  @Test
  void describesStillWaterPairsAndPlanes() {
    assertEquals("At time 0. No crest. Lowest level 0.", words("u0=0"));
    assertEquals(
        "At time 0. Field u: One crest: height 1 at x = 0. Lowest level 0."
            + " Field v: No crest. Lowest level 3.",
        words("u0=exp(-x^2)&v0=3"));
    assertEquals(
        "At time 0. One crest: height 2 at x = 3, y = -2. Lowest level 0.",
        words("u0=2exp(-(x-3)^2/4-(y+2)^2/4)&y=-10:10&cells=32"));
  }

  @Test
  void aSteadyWaveIsAnnouncedOnce() {
    assertEquals(1, announcements(second -> 3, false));
  }

  @Test
  void aRestlessWaveIsAnnouncedSeldom() {
    assertEquals(
        Math.ceil(60 / AnnouncementPolicy.QUIET_SECONDS), announcements(second -> second, false));
  }

  @Test
  void aReplayIsSilent() {
    assertEquals(0, announcements(second -> second, true));
  }

  @Test
  void aPauseIsAlwaysAnnouncedAndANewWaveAfterTheQuiet() {
    AnnouncementPolicy policy = new AnnouncementPolicy();
    assertTrue(policy.allows(2, true, false, 0));
    assertTrue(policy.allows(2, false, true, 1));
    policy.forget();
    assertFalse(policy.allows(2, true, false, 2));
    assertTrue(policy.allows(2, true, false, 1 + AnnouncementPolicy.QUIET_SECONDS));
  }

  /** In a minute of playing. */
  private static int announcements(UnaryOperator<Integer> crests, boolean replay) {
    AnnouncementPolicy policy = new AnnouncementPolicy();
    int count = 0;
    for (int second = 0; second < 60; second++) {
      count += policy.allows(crests.apply(second), true, replay, second) ? 1 : 0;
    }
    return count;
  }

  private static String words(String link) {
    Setup setup = Setup.of(Link.read(link).accepted());
    Frame frame = setup.simulation().frame();
    return WaveSummary.of(
            setup.problem(), ModelViews.of(Link.read(link).accepted()), frame, English.TEXTS)
        .text();
  }
}
