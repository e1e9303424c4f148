package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.gson.Gson;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What solitonLab.solve gave: its result, or else the message of its error. */
public record Solved(
    @Nullable String error,
    double t,
    int steps,
    int nodes,
    double[] x,
    double[] y,
    double[] u,
    double[] v,
    double[] eta,
    double[] vel,
    double[] vely,
    double[] highest,
    double[] lowest,
    double[] bottom,
    double runup,
    double overtopped,
    double[] times,
    double[][] gauges,
    double[] mass,
    double[] energy,
    List<String> warnings,
    double estimate,
    double seconds,
    String engine) {

  /** A JavaScript function from a link to the promise of what {@link #parse} reads. */
  static String call(String options) {
    return """
        link => solitonLab.solve(link, %s).then(
          result => JSON.stringify(result, (key, value) => value instanceof Float64Array ? [...value] : value),
          error => JSON.stringify({error: error instanceof Error ? error.message : 'not an Error'}))"""
        .formatted(options);
  }

  static Solved parse(String json) {
    return new Gson().fromJson(json, Solved.class);
  }

  /** This result; fails the test if the call was rejected. */
  public Solved orFail() {
    assertNull(error);
    return this;
  }
}
