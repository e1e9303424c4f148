package solitonlab.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class MinifierTest {
  @Test
  void namesFieldsByTheirSlotButLeavesTextsAndTheBrowsersNames() {
    String notes = "/*slot 0 aB*//*slot 37 c$*//*slot 1 top*//*slot 2 PI*/";
    assertEquals(
        "'use strict';f(x._0,x._11,x.top,Math.PI,\"aB\");",
        Minifier.minified("f(x.aB, x.c$, x.top, Math.PI, 'aB');" + notes));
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
