package solitonlab.ui.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.scenario.activity.Quiz;
import solitonlab.scenario.activity.Reply;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.text.English;

class NotebookTest {
  private static final Observation ROW = Observation.blank(true).with(Quantity.HEIGHT, 0.3);

  private final SharedStorage device = new SharedStorage();

  private Notebook open(Course course) {
    Notebook notebook = new Notebook(device.openTab());
    notebook.turnTo(course);
    return notebook;
  }

  private Notebook goOn(Course course) {
    Notebook notebook = open(course);
    notebook.claim(notebook.stored().get(0).id());
    return notebook;
  }

  private static List<String> answers(Notebook notebook) {
    return notebook.handIn("").replies().stream().map(Reply::answer).toList();
  }

  @Test
  void theNextStudentSeesNothingUntilSheSaysWhoSheIs() {
    Notebook notebook = open(Quiz.FIRST);
    assertFalse(notebook.isUnclaimed());
    notebook.note(1, "2");
    notebook.sign("Ana");
    notebook.turnTo(Quiz.FIRST);
    assertTrue(notebook.isUnclaimed());
    assertEquals("", notebook.answer(1) + notebook.name());
    notebook.beginAnother();
    notebook.note(1, "1");
    assertEquals(List.of("", "Ana"), notebook.stored().stream().map(Work::name).toList());
    notebook.claim(notebook.stored().get(1).id());
    assertEquals("2", notebook.answer(1));
  }

  /** The bits say which of two tabs, neither of which hears of the other, makes each write. */
  @Test
  void twoTabsLoseNothingInAnyOrderOfWrites() {
    List<Consumer<Notebook>> writes =
        new ArrayList<>(
            List.of(
                tab -> tab.note(2, "4"),
                tab -> tab.note(3, "Height"),
                tab -> tab.sign("Ana"),
                tab -> tab.addRows(List.of(ROW)),
                tab -> tab.addRows(List.of(ROW))));
    for (int bits = 0; bits < 1 << writes.size(); bits++) {
      Collections.shuffle(writes, new Random(bits));
      Notebook first = open(Quiz.FIRST);
      first.note(1, "2");
      List<Notebook> tabs = List.of(first, goOn(Quiz.FIRST));
      for (int i = 0; i < writes.size(); i++) {
        writes.get(i).accept(tabs.get(bits >> i & 1));
      }
      Notebook reloaded = goOn(Quiz.FIRST);
      assertEquals(List.of("2", "4", "Height"), answers(reloaded));
      assertEquals("Ana", reloaded.name());
      assertEquals(List.of(ROW, ROW), reloaded.table());
      reloaded.clear();
    }
  }

  @Test
  void theFirstAnswerCountsEvenInATabThatHasNotHeardOfIt() {
    Notebook first = open(Quiz.FIRST);
    first.note(3, "Because");
    Notebook second = goOn(Quiz.FIRST);
    first.note(1, "1");
    second.note(1, "2");
    second.note(3, "Because of its height");
    assertEquals(List.of("1", "", "Because of its height"), answers(goOn(Quiz.FIRST)));
  }

  @Test
  void clearingTakesOneWorkOnly() {
    Course lesson = Course.of(Lessons.named("speed"), English.TEXTS);
    open(lesson).note(1, "3");
    open(Quiz.FIRST).note(1, "2");
    Notebook last = open(Quiz.FIRST);
    last.beginAnother();
    last.note(1, "1");
    last.clear();
    assertEquals(1, last.stored().size());
    assertEquals("2", goOn(Quiz.FIRST).answer(1));
    assertEquals("3", goOn(lesson).answer(1));
  }

  @Test
  void aCorrectedActivityKeepsHerAnswersAndAsksOnlyWhatIsNew() {
    Notebook notebook = open(Quiz.FIRST);
    notebook.note(1, "2");
    notebook.note(2, "4");
    Notebook later =
        goOn(
            Quiz.corrected(
                "fastr", "faster", "How fast is it", "How high is it", "value: 4", "value: 2"));
    assertEquals(List.of("2", "", ""), answers(later));
    assertEquals(
        List.of(true, true, false),
        Stream.of(1, 2, 3).map(step -> later.beforeChange(step) != null).toList());
    later.note(2, "2");
    assertEquals(List.of("2", "2", ""), answers(later));
    assertEquals(List.of("2", "4", ""), answers(goOn(Quiz.FIRST)));
  }

  @Test
  void aRehearsalNeitherReadsNorWritesAnswers() {
    Notebook notebook = open(Quiz.FIRST);
    notebook.note(1, "2");
    notebook.addRows(List.of(ROW));
    notebook.rehearse(true);
    notebook.note(2, "4");
    assertEquals(List.of("", "4", ""), answers(notebook));
    assertEquals(List.of(ROW), notebook.table());
    notebook.rehearse(false);
    assertEquals(List.of("2", "", ""), answers(notebook));
  }

  @Test
  void whatAFullStoreRefusesIsKnownAndHeldAndStoredLater() {
    Notebook notebook = open(Quiz.FIRST);
    notebook.note(1, "2");
    assertNull(notebook.refusal());
    device.leaveRoomFor(10);
    notebook.note(2, "4");
    assertNotNull(notebook.refusal());
    assertEquals(List.of("2", "4", ""), answers(notebook));
    device.leaveRoomFor(1000);
    device.tellTabs();
    assertNull(notebook.refusal());
    assertEquals(List.of("2", "4", ""), answers(goOn(Quiz.FIRST)));
  }

  @Test
  void aDamagedEntryIsReportedAndNotWrittenOver() {
    Notebook notebook = open(Quiz.FIRST);
    notebook.sign("Ana");
    device.write(device.keys().get(0), "Soliton Lab hand-in 9\nend");
    device.tellTabs();
    notebook.sign("Ana");
    assertEquals(
        List.of("Soliton Lab hand-in 9\nend"),
        notebook.unreadable().stream().map(Unreadable::text).toList());
  }
}
