package solitonlab.ui.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.HandInText;
import solitonlab.scenario.activity.Quiz;

class CollectedHandInsTest {
  private final SharedStorage device = new SharedStorage();

  private CollectedHandIns tab() {
    return new CollectedHandIns(device.openTab());
  }

  private static List<String> from(String... names) {
    return Stream.of(names)
        .map(name -> HandInText.write(Quiz.handIn(Quiz.FIRST, "a", name)))
        .toList();
  }

  private List<String> names() {
    return tab().all().stream().map(HandIn::name).sorted().toList();
  }

  @Test
  void tabsAddAndRemoveWithoutUndoingEachOther() {
    CollectedHandIns first = tab();
    CollectedHandIns second = tab();
    first.add(from("Ana"));
    List<HandIn> seen = first.all();
    second.add(from("Ben"));
    first.remove(seen);
    second.add(from("Cy"));
    assertEquals(List.of("Ben", "Cy"), names());
    first.remove(first.all());
    first.undo();
    first.undo();
    assertEquals(List.of("Ana", "Ben", "Cy"), names());
  }

  @Test
  void theSavedFileHoldsWhatAFullStoreRefused() {
    CollectedHandIns full = tab();
    full.add(from("Ana"));
    device.leaveRoomFor(0);
    full.add(from("Ben"));
    assertNotNull(full.refusal());
    CollectedHandIns elsewhere = new CollectedHandIns(new SharedStorage().openTab());
    assertEquals(2, elsewhere.add(List.of(full.asFile())).get(0).added());
    assertEquals(full.all(), elsewhere.all());
    assertEquals(2, elsewhere.add(List.of(full.asFile())).get(0).repeated());
  }
}
