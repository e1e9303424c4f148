package solitonlab.ui.catalog;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.ui.basin.BasinView;
import solitonlab.ui.kdv.KdvLineView;
import solitonlab.ui.kdv.KdvPlaneView;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.tank.TankView;

/** The list of views. Nothing else names one. */
public final class ModelViews {
  private static final List<ModelView> ALL =
      new ArrayList<>(
          List.of(new KdvLineView(), new KdvPlaneView(), new TankView(), new BasinView()));

  private ModelViews() {}

  public static List<ModelView> all() {
    return List.copyOf(ALL);
  }

  public static ModelView of(Scenario scenario) {
    for (ModelView view : ALL) {
      if (view.shows(scenario)) {
        return view;
      }
    }
    throw new IllegalArgumentException("No view shows this scenario");
  }

  /** For tests that bring a model of their own. */
  public static void add(ModelView view) {
    ALL.add(view);
  }

  public static void remove(ModelView view) {
    ALL.remove(view);
  }
}
