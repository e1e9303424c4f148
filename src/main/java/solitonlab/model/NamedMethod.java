package solitonlab.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A method with its degree, as studies and comparisons offer it.
 *
 * @param id in links and tables; permanent
 * @param name such as "IMEX(3,3) P2", in ASCII and in any language
 * @param degree 0 for a method without elements
 * @param keys the link keys that name it
 * @param premises further keys that it needs, which a link mostly has by default
 * @param cfl for a study that is told no other
 * @param isExplicit whether its stability limits the step even for the weakest wave
 */
public record NamedMethod(
    String id,
    String name,
    int degree,
    Map<String, String> keys,
    Map<String, String> premises,
    double cfl,
    boolean isExplicit) {

  /** Every key that a link needs for this method, the premises first. */
  public Map<String, String> allKeys() {
    Map<String, String> all = new LinkedHashMap<>(premises);
    all.putAll(keys);
    return all;
  }

  public static @Nullable NamedMethod withId(List<NamedMethod> methods, String id) {
    for (NamedMethod method : methods) {
      if (method.id.equals(id)) {
        return method;
      }
    }
    return null;
  }
}
