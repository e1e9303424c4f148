package solitonlab.ui.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.HandInText;
import solitonlab.scenario.activity.Quantity;
import solitonlab.scenario.activity.Reply;
import solitonlab.scenario.activity.Verdict;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.results.ClassResults;
import solitonlab.text.English;

/** The store is one that the page wrote in format 1. */
class StoreMigrationTest {
  private final SharedStorage device = new SharedStorage();
  private Course handedOut;

  @BeforeEach
  void fill() throws IOException {
    handedOut = Course.unpack(load("store-1.json", device).get("activity"));
  }

  /** Puts a frozen store's keys into the storage, and gives the link that was saved with it. */
  private static Scenario load(String name, Storage storage) throws IOException {
    JsonObject file =
        JsonParser.parseString(Files.readString(Path.of("src/test/resources/links", name)))
            .getAsJsonObject();
    file.getAsJsonObject("store")
        .asMap()
        .forEach((key, text) -> storage.write(key.replace("solitonlab.", ""), text.getAsString()));
    return Link.read(file.get("link").getAsString()).accepted();
  }

  private Store migrated() {
    Store store = device.openTab();
    StoreMigration.run(store, new Store(new MemoryStorage()));
    return store;
  }

  private void assertWhole(Store store) {
    assertEquals(
        List.of("Estudiante C", "Student A", "Student B"),
        new CollectedHandIns(store).all().stream().map(HandIn::name).sorted().toList());
    List<Draft> drafts = new Drafts(store).written();
    assertEquals(
        List.of("Monday", "Last term"),
        drafts.stream().map(draft -> draft.activity().title()).toList());
    assertEquals(handedOut.id(), Course.of(drafts.get(0).activity()).id());
    Notebook notebook = new Notebook(store);
    assertEquals(2, notebook.table().get(0).get(Quantity.HEIGHT));
    notebook.turnTo(handedOut);
    notebook.claim(notebook.stored().get(0).id());
    assertEquals(
        List.of("Student B", "1", "Because of its height"),
        List.of(notebook.name(), notebook.answer(1), notebook.answer(2)));
    assertNull(notebook.beforeChange(1));
    notebook.turnTo(Course.of(Lessons.named("russell"), English.TEXTS));
    notebook.claim(notebook.stored().get(0).id());
    assertEquals("9.7", notebook.answer(3));
    assertEquals(1, notebook.table().size());
  }

  @Test
  void allOfItOpensAndASecondRunChangesNothing() {
    assertWhole(migrated());
    Set<String> keys = Set.copyOf(device.keys());
    assertWhole(migrated());
    assertEquals(keys, Set.copyOf(device.keys()));
  }

  /** Its student answered every question of every lesson rightly, and one of a long activity. */
  @Test
  void everyLessonEveryDraftAndTheLongActivityOpen() throws IOException {
    Storage old = new MemoryStorage();
    Scenario link = load("store-1-lessons.json", old);
    List<HandIn> lessons =
        old.keys().stream()
            .filter(key -> key.startsWith("work.lesson-"))
            .map(key -> HandInText.read(old.read(key)))
            .toList();
    Store store = new Store(old);
    StoreMigration.run(store, new Store(new MemoryStorage()));
    Notebook notebook = new Notebook(store);
    assertEquals(11, lessons.size());
    for (HandIn work : lessons) {
      String id = work.edition().activityId();
      List<String> answers = work.replies().stream().map(Reply::answer).toList();
      notebook.turnTo(Course.builtIn(id, English.TEXTS));
      notebook.claim(notebook.stored().get(0).id());
      HandIn today = notebook.handIn("");
      assertEquals("Student A", today.name());
      assertEquals(answers, today.replies().stream().map(Reply::answer).toList(), id);
      assertEquals(answers.size(), today.count(Verdict.RIGHT), id);
      // The stored text is also what she would have handed in.
      ClassResults table = ClassResults.of(List.of(work), English.TEXTS).get(0);
      assertEquals(
          new ClassResults.Score(answers.size(), answers.size()),
          table.score(table.cells(work)),
          id);
    }
    assertEquals(
        IntStream.range(0, 9).mapToObj(age -> "Week " + (9 - age)).toList(),
        new Drafts(store).written().stream().map(draft -> draft.activity().title()).toList());
    Course kept = Course.read(store.get("activity"));
    assertEquals(link, kept.keys());
    notebook.turnTo(kept);
    notebook.claim(notebook.stored().get(0).id());
    assertEquals("Because", notebook.answer(7));
  }

  @Test
  void aStoreWithNoRoomToGrowOpensWholeAtEveryVisit() {
    device.leaveRoomFor(0);
    assertWhole(migrated());
    assertWhole(migrated());
    device.leaveRoomFor(100_000);
    assertWhole(migrated());
    assertWhole(device.openTab());
  }

  @Test
  void clearingTheTableOfAFullStoreMakesRoomForGood() {
    device.leaveRoomFor(0);
    CollectedHandIns collected = new CollectedHandIns(migrated());
    collected.remove(collected.all());
    assertEquals(List.of(), new CollectedHandIns(migrated()).all());
  }

  @Test
  void whatCannotBeReadIsKeptAndReported() {
    String cut = device.read("draft").substring(0, 60);
    device.write("draft", cut);
    device.write("class", device.read("class") + "Soliton Lab hand-in 1\nname: Cut");
    device.write("work." + handedOut.id(), "?");
    Store store = migrated();
    assertEquals(cut, new Drafts(store).unreadable().get(0).text());
    CollectedHandIns collected = new CollectedHandIns(store);
    assertEquals(3, collected.all().size());
    assertTrue(collected.unreadable().get(0).text().contains("name: Cut"));
    Notebook notebook = new Notebook(store);
    notebook.turnTo(handedOut);
    assertEquals("?", notebook.unreadable().get(0).text());
  }
}
