package solitonlab.worker.protocol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.scenario.importing.Purpose;

/** Asks for the {@link ImportMessage} of a file, given the user's answers so far. */
public record ImportRequest(byte[] file, Map<Topic, Integer> answers, Purpose purpose)
    implements JobRequest {
  public static final String KIND = "import";

  /** A number carries two words of three bytes. */
  private static final int WORD = 3;

  private static final double WORD_SIZE = 1 << (8 * WORD);

  public static ImportRequest read(PacketReader packet) {
    byte[] file = new byte[packet.integer()];
    double[] packed = packet.numbers();
    for (int i = 0; i < packed.length; i++) {
      int high = (int) (packed[i] / WORD_SIZE);
      putWord(file, 2 * WORD * i, (int) (packed[i] - high * WORD_SIZE));
      putWord(file, 2 * WORD * i + WORD, high);
    }
    Map<Topic, Integer> answers = new LinkedHashMap<>();
    packet.list(entry -> answers.put(entry.constant(Topic.values()), entry.integer()));
    return new ImportRequest(file, answers, packet.constant(Purpose.values()));
  }

  @Override
  public PacketWriter write() {
    double[] packed = new double[(file.length + 2 * WORD - 1) / (2 * WORD)];
    for (int i = 0; i < packed.length; i++) {
      packed[i] = word(2 * WORD * i) + WORD_SIZE * word(2 * WORD * i + WORD);
    }
    PacketWriter packet = new PacketWriter().text(KIND).integer(file.length).numbers(packed);
    return packet
        .list(
            new ArrayList<>(answers.entrySet()),
            answer -> packet.constant(answer.getKey()).integer(answer.getValue()))
        .constant(purpose);
  }

  private int word(int from) {
    int word = 0;
    for (int i = from; i < Math.min(file.length, from + WORD); i++) {
      word |= (file[i] & 0xff) << (8 * (i - from));
    }
    return word;
  }

  private static void putWord(byte[] file, int from, int word) {
    for (int i = from; i < Math.min(file.length, from + WORD); i++) {
      file[i] = (byte) (word >> (8 * (i - from)));
    }
  }
}
