package solitonlab.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "Is it fastr?, Is it faster?, true",
    "Teh wave, The wave, true",
    "A wave, a Wave, true",
    "Heeight, Height, true",
    "It increases, It decreases, false",
    "About 10 m, About 16 m, false",
    "Speed 2, Speed -2, false",
    "Height 15, Height 1.5, false",
    "Up, Us, false"
  })
  void aCorrectionIsOneSlipAndNoOtherFigure(String before, String after, boolean expected) {
    assertEquals(expected, Spelling.isCorrection(before, after));
  }
}
