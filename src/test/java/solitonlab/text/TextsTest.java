package solitonlab.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextsTest {
  private final Texts english =
      Texts.parse("# a=b\r\ngreeting = Hello, {0} and {1}\\nx=1\r\nonly=English");

  @Test
  void fillsPlacesButNotThoseInsideArguments() {
    assertEquals("Hello, {1} and Ada\nx=1", english.get("greeting", "{1}", "Ada"));
    assertEquals(List.of("greeting", "only"), english.ids());
  }

  @Test
  void looksUpEachTextOnceAndOnlyWhenItIsUsed() {
    List<String> asked = new ArrayList<>();
    Texts spanish =
        Texts.of(
                id -> {
                  asked.add(id);
                  return id.equals("greeting") ? "Hola,\\n{0}" : "";
                })
            .over(english);
    assertEquals(List.of(), asked);
    assertEquals("Hola,\nAda", spanish.get("greeting", "Ada"));
    assertEquals("Hola,\nEva", spanish.get("greeting", "Eva"));
    assertEquals("English", spanish.get("only"));
    assertEquals(List.of("greeting", "only"), asked);
  }

  @Test
  void fallsBackToAnotherLanguageAndThenToTheId() {
    Texts spanish = Texts.parse("greeting=Hola, {0}").over(english);
    assertEquals("Hola, Ada", spanish.get(Message.of("greeting", "Ada")));
    assertEquals("English", spanish.get("only"));
    assertEquals("missing", spanish.get("missing"));
  }
}
