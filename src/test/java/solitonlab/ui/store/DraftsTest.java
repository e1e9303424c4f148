package solitonlab.ui.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Quiz;
import solitonlab.scenario.lesson.Course;

class DraftsTest {
  private final SharedStorage device = new SharedStorage();

  private Drafts tab() {
    return new Drafts(device.openTab());
  }

  private List<String> titles() {
    return tab().written().stream().map(draft -> draft.activity().title()).toList();
  }

  @Test
  void noDraftIsDroppedHoweverManyThereAre() {
    List<Drafts> tabs = List.of(tab(), tab());
    List<String> latestFirst = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      tabs.get(i % 2).begin(Scenario.DEFAULT).setTitle("Week " + i);
      latestFirst.add(0, "Week " + i);
    }
    assertEquals(latestFirst, titles());
  }

  @Test
  void aSecondTabFollowsTheSameDraftAndKeepsItsStep() {
    Draft first = tab().takeUp(Quiz.FIRST.activity());
    Draft second = tab().takeUp(Quiz.FIRST.activity());
    second.select(1);
    first.remove();
    assertTrue(second.follow());
    assertEquals("speed", second.step().id());
    second.setTitle("Tuesday");
    assertEquals(List.of("Tuesday"), titles());
    assertEquals(2, tab().written().get(0).size());
  }

  @Test
  void aVersionThatATabNeverSawIsKeptBesideItsOwn() {
    Draft first = tab().takeUp(Quiz.FIRST.activity());
    Draft second = tab().takeUp(Quiz.FIRST.activity());
    first.setTitle("Tuesday");
    second.setTitle("Wednesday");
    assertEquals(List.of("Wednesday", "Tuesday"), titles());
  }

  @Test
  void anEditKeepsTheIdAndUndoingARemovalKeepsLaterEdits() {
    Draft draft = tab().takeUp(Quiz.FIRST.activity());
    Runnable undo = draft.remove();
    draft.setTitle("Tuesday");
    undo.run();
    assertEquals(Quiz.FIRST.activity().steps(), draft.activity().steps());
    assertEquals(List.of("Tuesday"), titles());
    assertEquals("monday", Course.of(draft.activity()).id());
  }
}
