package solitonlab.worker.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessageBatchTest {
  private final List<String> messages = new ArrayList<>();
  private final MessageBatch batch = new MessageBatch(this::open);

  @Test
  void theAnswersToOneCommandShareAMessage() {
    batch.collect(this::answerThrice, new double[] {Protocol.CONTINUE});
    assertEquals(List.of("[1.0, NaN][][-0.0]"), messages);
  }

  @Test
  void aJobsFirstAnswersGoOneByOneAfterWhatWasWaiting() {
    add(7);
    batch.collect(this::answerThrice, new double[] {Protocol.START});
    assertEquals(List.of("[7.0]", "[1.0, NaN]", "[]", "[-0.0]"), messages);
  }

  @Test
  void noAnswerMakesNoMessage() {
    batch.collect(command -> {}, new double[] {Protocol.CONTINUE});
    assertEquals(List.of(), messages);
  }

  private void answerThrice(double[] command) {
    add(1, Double.NaN);
    add();
    add(-0.0);
  }

  private void add(double... numbers) {
    batch.add(new PacketWriter().numbers(numbers).toArray());
  }

  private void open(double[] message) {
    StringBuilder packets = new StringBuilder();
    MessageBatch.open(message, packet -> packets.append(Arrays.toString(packet.numbers())));
    messages.add(packets.toString());
  }
}
