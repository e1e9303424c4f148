package solitonlab.ui.plot;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made again only when what it depends on has changed. */
public final class Memo<T> {
  private List<Object> madeOf = List.of();
  private @Nullable T value;

  /** The last value if the inputs equal those of the last call, and otherwise a new one. */
  public T get(Supplier<T> maker, Object... inputs) {
    List<Object> wanted = List.of(inputs);
    if (value == null || !wanted.equals(madeOf)) {
      value = maker.get();
      madeOf = wanted;
    }
    return value;
  }
}
