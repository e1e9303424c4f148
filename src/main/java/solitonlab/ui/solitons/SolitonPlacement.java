package solitonlab.ui.solitons;

import solitonlab.analysis.measure.Crest;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.scene.Scene;

/** Converts between solitons and points of the wave plot: place and height, or x and y. */
public record SolitonPlacement(Scene scene, Axes axes) {
  /** Where a soliton's crest is at the start. */
  Point handle(Term term) {
    double drawn =
        scene.problem().domain().x().wrap(term.x() - scene.shift(scene.problem().start()));
    double level = scene.isMap() ? scene.sideY().wrap(term.y()) : scene.datum() + term.height();
    return new Point(axes.pixelX(drawn), axes.pixelY(level));
  }

  Point crest(Crest crest) {
    return new Point(
        axes.pixelX(scene.drawnAt(crest.x())),
        axes.pixelY(scene.isMap() ? crest.y() : crest.height()));
  }

  /**
   * The soliton whose crest is at the point at a time. On a plane the point gives no height, so
   * heightOnPlane is used.
   */
  Term term(Point point, double heightOnPlane, double time) {
    Point inside = point.within(axes.area());
    double place = scene.placeAt(axes.valueX(inside.x()), time);
    double x = Rounding.snapped(place, Rounding.step(scene.shownX()));
    double level = axes.valueY(scene.isMap() ? inside.y() : point.y());
    double snapped = Rounding.snapped(level - scene.datum(), Rounding.step(axes.y(), level));
    return scene.isMap() ? new Term(heightOnPlane, x, snapped) : new Term(snapped, x, 0);
  }

  /** Whether a soliton is too low to be seen. */
  public boolean isFlat(Term term) {
    return !scene.isMap() && Math.abs(term.height()) < 0.025 * axes.y().lengthAt(scene.datum());
  }

  /** When the wave that a tap adds has its crest there. */
  public double timeOfTap() {
    return scene.isLive() ? scene.frame().time() : scene.problem().start();
  }
}
