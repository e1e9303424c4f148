package solitonlab.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParcelTest {
  private final List<String> messages = new ArrayList<>();
  private final Parcel parcel = new Parcel(this::open);

  @Test
  void theAnswersToOneCommandShareAMessage() {
    parcel.collect(this::answerThrice, new double[] {Protocol.CONTINUE});
    assertEquals(List.of("[1.0, NaN][][-0.0]"), messages);
  }

  @Test
  void aJobsFirstAnswersGoOneByOneAfterWhatWasWaiting() {
    add(7);
    parcel.collect(this::answerThrice, new double[] {Protocol.START});
    assertEquals(List.of("[7.0]", "[1.0, NaN]", "[]", "[-0.0]"), messages);
  }

  @Test
  void noAnswerMakesNoMessage() {
    parcel.collect(command -> {}, new double[] {Protocol.CONTINUE});
    assertEquals(List.of(), messages);
  }

  private void answerThrice(double[] command) {
    add(1, Double.NaN);
    add();
    add(-0.0);
  }

  private void add(double... numbers) {
    parcel.add(new PacketWriter().numbers(numbers).toArray());
  }

  private void open(double[] message) {
    StringBuilder packets = new StringBuilder();
    Parcel.open(message, packet -> packets.append(Arrays.toString(packet.numbers())));
    messages.add(packets.toString());
  }
}
