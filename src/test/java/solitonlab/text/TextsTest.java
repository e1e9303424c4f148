package solitonlab.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
  void fallsBackToAnotherLanguageAndThenToTheId() {
    Texts spanish = Texts.parse("greeting=Hola, {0}").over(english);
    assertEquals("Hola, Ada", spanish.get(Message.of("greeting", "Ada")));
    assertEquals("English", spanish.get("only"));
    assertEquals("missing", spanish.get("missing"));
  }
}
