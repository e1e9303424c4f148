package solitonlab.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class MinifierTest {
  @Test
  void leavesTheNamesOfFieldsAlone() {
    assertEquals("'use strict';f(x.aB,x.top);", Minifier.minified("f(x.aB, x.top);"));
  }

  @Test
  void writesArrowsAsPlainFunctions() {
    assertEquals("'use strict';f(function(a){return a+1});", Minifier.minified("f(a => a + 1);"));
  }

  @Test
  void refusesWhatWouldNotRunByItself() {
    assertThrows(IllegalArgumentException.class, () -> Minifier.minified("f(;"));
    RuntimeException refusal =
        assertThrows(RuntimeException.class, () -> Minifier.minified("for (let a of b) f(a);"));
    assertTrue(refusal.getMessage().contains("$jscomp"), refusal.getMessage());
  }
}
