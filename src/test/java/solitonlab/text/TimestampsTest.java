package solitonlab.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TimestampsTest {
  @Test
  void agreesWithTheJdk() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      long milliseconds = random.nextLong(5_000_000_000_000L);
      String stamp = Timestamps.of(milliseconds);
      assertTrue(Timestamps.isOne(stamp), stamp);
      assertEquals(milliseconds, Instant.parse(stamp).toEpochMilli());
    }
  }
}
