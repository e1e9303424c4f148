package solitonlab.grid;

/** What lies at the two ends of a side of the domain. One end is joined only if the other is. */
public record Ends(End left, End right) {
  public static final Ends JOINED = new Ends(End.PERIODIC, End.PERIODIC);
  public static final Ends WALLS = new Ends(End.WALL, End.WALL);

  /** What becomes of a wave that reaches an end. */
  public enum End {
    /** It is sent back. */
    WALL,
    /** It leaves. */
    OPEN,
    /** It comes in again at the other end. */
    PERIODIC
  }

  public Ends {
    if ((left == End.PERIODIC) != (right == End.PERIODIC)) {
      throw new IllegalArgumentException("Only one end is joined");
    }
  }
}
