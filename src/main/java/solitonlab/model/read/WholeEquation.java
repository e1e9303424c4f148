package solitonlab.model.read;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A model's key for its equation typed in full, in place of the keys for the single terms. */
public interface WholeEquation {
  /** A reader that has one. */
  interface Owner {
    WholeEquation wholeEquation();
  }

  /** Null for any other reader. */
  static @Nullable WholeEquation in(ModelReader reader) {
    return reader instanceof Owner owner ? owner.wholeEquation() : null;
  }

  Setting setting();

  /** The keys that it can't be given with. */
  List<String> replacedKeys();

  /** The equation that those keys pose, as it could be typed. */
  String written(KeyReader reader);

  /** The equation that is meant when derivatives were typed into this key. */
  String around(KeyReader reader, String key);

  /** The keys that the typed equation needs and lacks, each with a text; empty to remove one. */
  Map<String, String> lackingKeys(KeyReader reader);

  /** The keys that are given, but belong to another kind of equation than the typed one. */
  List<String> surplusKeys(KeyReader reader);

  /** The typed equation as the keys that it stands for; empty if it has a mistake. */
  String reading(KeyReader reader);
}
