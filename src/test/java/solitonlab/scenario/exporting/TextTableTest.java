package solitonlab.scenario.exporting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTableTest {
  @Test
  void aSpreadsheetRunsNoCell() {
    TextTable table = new TextTable(List.of("=1+1", " @x", "a;=b", "say \"hi\"", "-2+3"));
    table.add(List.of("-2.5", "1e-5", "", "3.", "-"));
    assertEquals(
        "\ufeff\"'=1+1\",\" '@x\",\"a;'=b\",\"say \"\"hi\"\"\",\"'-2+3\"\r\n-2.5,1e-5,,\"3.\",\"'-\"\r\n",
        table.csv(false));
    assertTrue(table.csv(true).contains("\n-2,5;1e-5;;"));
  }
}
