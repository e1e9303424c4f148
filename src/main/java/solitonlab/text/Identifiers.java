package solitonlab.text;

/** Short names, of digits and lower-case letters, that tell things apart. */
public final class Identifiers {
  private static final String DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";
  private static final int RANDOM_LENGTH = 9;
  private static final int LONGEST = 32;

  private Identifiers() {}

  /** One of 10¹⁴, so that two devices do not pick the same. */
  public static String random() {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < RANDOM_LENGTH; i++) {
      name.append(DIGITS.charAt((int) (Math.random() * DIGITS.length())));
    }
    return name.toString();
  }

  /** The same for the same text. Stored work holds these, so the formula must stay. */
  public static String fingerprint(String text) {
    // FNV-1a beside Java's own hash, which alone is the same for "Aa" and "BB".
    int hash = 0x811c9dc5;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x01000193;
    }
    return Integer.toHexString(hash) + Integer.toHexString(text.hashCode());
  }

  public static boolean isOne(String text) {
    boolean plain = !text.isEmpty() && text.length() <= LONGEST;
    for (int i = 0; plain && i < text.length(); i++) {
      plain = DIGITS.indexOf(text.charAt(i)) >= 0;
    }
    return plain;
  }
}
