package solitonlab.ui.basin.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.BasinModel;
import solitonlab.basin.BasinTallies;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;

/** All that the hand can pick up in one scenario, and the free water in which more can go. */
final class Movables {
  /** Places are written to about this share of the picture's width. */
  private static final double RESOLUTION = 1.0 / 800;

  /**
   * A new thing goes to a node of a lattice that has so many gaps along each side of the picture.
   */
  private static final int SITES = 10;

  /** Adding a piece beyond this many of its kind removes the oldest. */
  private static final int MOST_OF_A_KIND = 16;

  private static final List<PieceKind> WIDE =
      List.of(PieceKind.SHOAL, PieceKind.ISLAND, PieceKind.MIRROR);

  private final Scenario scenario;
  private final Basin basin;
  private final PieceLayout layout;
  private final Interval shownX;
  private final Interval shownY;
  private final double step;
  private final boolean probeIsWalledIn;
  private final List<Place> gauges = new ArrayList<>();
  private final List<Movable> all = new ArrayList<>();

  /**
   * @param cell the width of the mesh's cells
   * @param locked whether only the ruler and the protractor may be moved
   */
  Movables(Scenario scenario, Problem problem, double cell, boolean locked) {
    this.scenario = scenario;
    basin = BasinModel.of(problem).basin();
    ViewSettings view = new ViewSettings(scenario);
    shownX = view.shown(ViewKey.X, basin.sideX().range());
    shownY = view.shown(ViewKey.Y, basin.sideY().range());
    step = Ticks.roundStep(RESOLUTION * Math.max(shownX.length(), shownY.length()));
    layout = new PieceLayout(scenario, BasinModel.of(problem), cell, step);
    Probe probe = Probe.of(problem, view);
    probeIsWalledIn =
        view.showsGauges()
            && view.gauges().isEmpty()
            && view.text(ViewKey.PROBE).isEmpty()
            && basin.solid().at(probe.x(), probe.y(), problem.start()) > 0;
    if (!locked) {
      for (int i = 0; i < layout.terms().count(); i++) {
        all.add(new MovablePiece(layout, i));
      }
      Probe.gauges(problem, view).forEach(gauge -> gauges.add(new Place(gauge.x(), gauge.y())));
      all.addAll(Pin.all(scenario, ViewKey.GAUGES, gauges, step));
    }
    for (ViewKey instrument : List.of(ViewKey.RULER, ViewKey.PROTRACTOR)) {
      double[] numbers = view.numbers(instrument);
      List<Place> places = new ArrayList<>();
      for (int i = 1; i < numbers.length; i += 2) {
        places.add(new Place(numbers[i - 1], numbers[i]));
      }
      all.addAll(Pin.all(scenario, instrument, places, step));
    }
  }

  /** The pieces, the gauges, and the points of the ruler and of the protractor. */
  List<Movable> all() {
    return all;
  }

  /**
   * The index of the thing that a press picks, or -1. The press may miss by the slack, in metres.
   */
  int at(Place place, double slack, Frame frame) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < all.size(); i++) {
      Movable thing = all.get(i);
      Place seen = seenAt(thing, frame);
      // A pin is a mere point, and a boat under way is hard to catch, so both get more slack.
      double miss = thing.distance(place) / (thing instanceof Pin ? 1.6 * slack : slack);
      miss =
          seen.equals(thing.place()) ? miss : Math.min(miss, place.distance(seen) / (2.5 * slack));
      if (miss < 1 && thing.layer() + miss <= least) {
        least = thing.layer() + miss;
        best = i;
      }
    }
    return best;
  }

  /** Where a boat has sailed to. All else is at its place. */
  Place seenAt(Movable thing, Frame frame) {
    List<Piece> afloat = basin.pressure().pieces();
    for (int i = 0; i < afloat.size(); i++) {
      if (thing instanceof MovablePiece own
          && Arrays.equals(own.piece().arguments(), afloat.get(i).arguments())) {
        double time = BasinTallies.timeOfPiece(frame, i);
        return new Place(afloat.get(i).xAt(time), afloat.get(i).yAt(time));
      }
    }
    return thing.place();
  }

  /** The index of the newest piece of a kind or, for null, of the newest gauge. */
  int newest(@Nullable PieceKind kind) {
    return kind == null ? layout.terms().count() + gauges.size() - 1 : layout.terms().lastOf(kind);
  }

  /** With one more piece, at the best site that can take it. Null if none can. */
  @Nullable Scenario with(PieceKind kind) {
    for (Place site : sites(usualShare(kind), WIDE.contains(kind) ? 0.3 : 0.15)) {
      Scenario next = layout.added(kind, site);
      if (next != null) {
        PieceTerms terms = new PieceTerms(next);
        List<Integer> alike = terms.indicesOf(kind);
        return alike.size() > MOST_OF_A_KIND ? terms.remove(alike.get(0)).scenario() : next;
      }
    }
    return null;
  }

  /**
   * The scenario with one more gauge, and without the oldest if there are too many. It opens the
   * gauges' tab, unless the student's table is open.
   */
  Scenario withGauge() {

    List<Place> places = new ArrayList<>(gauges);
    places.add(gaugeSite());
    if (places.size() > ViewSettings.MOST_GAUGES) {
      places.remove(0);
    }
    Scenario next = Pin.written(scenario, ViewKey.GAUGES, places);
    boolean measures = new ViewSettings(scenario).text(ViewKey.TAB).equals("measure");
    return measures ? next : next.with(ViewKey.TAB.key(), "probe");
  }

  /**
   * A link without gauges has one in the middle, the probe. This is a better place for it, if it is
   * on show and a wall stands there; otherwise null.
   */
  @Nullable Place freePlaceForProbe() {
    return probeIsWalledIn ? gaugeSite() : null;
  }

  private Place gaugeSite() {
    Place site = sites(0.7, 0.15).get(0);
    return new Place(Rounding.snapped(site.x(), step), Rounding.snapped(site.y(), step));
  }

  /** How far across the picture a kind goes, for waves that come from the left. */
  private static double usualShare(PieceKind kind) {
    return switch (kind) {
      case DIPPER, BOAT -> 0.2;
      case WALL, GAP, SHOAL -> 0.4;
      case PILLAR, SHELF, ISLAND -> 0.5;
      case BEACH -> 0.7;
      case MIRROR -> 0.8;
    };
  }

  /**
   * The sites for a new thing. The best come first: in open water, clear of other things by a share
   * of the picture's shorter side, and near the usual place.
   */
  private List<Place> sites(double share, double clear) {
    Place usual = site(share, 0.5);
    double clearance = clear * Math.min(shownX.length(), shownY.length());
    List<Place> sites = new ArrayList<>();
    List<Double> costs = new ArrayList<>();
    for (int column = 1; column < SITES; column++) {
      for (int row = 1; row < SITES; row++) {
        Place site = site((double) column / SITES, (double) row / SITES);
        // A wide piece would jut out of the picture near its front or back.
        double room =
            Math.min(clearance, Math.min(row, SITES - row) * shownY.length() / SITES / 1.5);
        for (Movable thing : all) {
          room = Math.min(room, thing.distance(site));
        }
        double cost = site.distance(usual) + Math.abs(site.x() - usual.x()) - 8 * room;
        sites.add(site);
        costs.add(layout.isWater(site) ? cost : cost + 100 * clearance);
      }
    }
    List<Place> sorted = new ArrayList<>(sites);
    sorted.sort(Comparator.comparingDouble(site -> costs.get(sites.indexOf(site))));
    return sorted;
  }

  private Place site(double across, double up) {
    return new Place(
        shownX.from() + across * shownX.length(), shownY.from() + up * shownY.length());
  }
}
