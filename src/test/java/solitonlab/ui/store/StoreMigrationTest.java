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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.Quantity;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.link.Link;
import solitonlab.text.English;

/** The store is one that the page wrote in format 1. */
class StoreMigrationTest {
  private final SharedStorage device = new SharedStorage();
  private Course handedOut;

  @BeforeEach
  void fill() throws IOException {
    JsonObject file =
        JsonParser.parseString(Files.readString(Path.of("src/test/resources/links/store-1.json")))
            .getAsJsonObject();
    file.getAsJsonObject("store")
        .asMap()
        .forEach((key, text) -> device.write(key.replace("solitonlab.", ""), text.getAsString()));
    handedOut = Course.unpack(Link.read(file.get("link").getAsString()).accepted().get("activity"));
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
