package solitonlab.ui.tank.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLInputElement;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Polyline;
import solitonlab.scenario.edit.BedCorners;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.Labels;
import solitonlab.scenario.importing.PointLayout;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.importing.Thinning;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.model.TableMeaning;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Series;
import solitonlab.ui.state.Lab;

/** A table as the tank's bed, with a switch for which way up it is, and the water's level. */
public final class BedMeaning implements TableMeaning {
  /** A shape whose ends are within this share of its range of 0 is a wave on still water. */
  private static final double LEVEL_ENDS = 0.1;

  /** A bed that covers less of the tank than this was meant for another. */
  private static final double LEAST_COVER = 0.2;

  /** Heights that dip below 0 by less than this share of their range may be a floor's scatter. */
  private static final double LEAST_WATER = 0.02;

  private static final int WATER_PLACES = 600;

  private final Lab lab;
  private final HTMLInputElement heights = Dom.input("import-heights");
  private final HTMLInputElement depths = Dom.input("import-depths");
  private final HTMLInputElement level = Dom.input("import-level");
  private Interval range = new Interval(0, 0);

  private BedMeaning(Lab lab) {
    this.lab = lab;
  }

  public static BedMeaning install(Lab lab, Runnable changed) {
    BedMeaning bed = new BedMeaning(lab);
    for (HTMLInputElement sign : List.of(bed.heights, bed.depths)) {
      Dom.on(
          sign,
          "change",
          event -> {
            bed.suggestLevel();
            changed.run();
          });
    }
    Dom.on(bed.level, "input", event -> changed.run());
    return bed;
  }

  @Override
  public String name() {
    return "bed";
  }

  @Override
  public boolean isPossible(ImportedProfile table) {
    return true;
  }

  @Override
  public boolean isLikely(ImportedProfile table) {
    Labels labels = table.labels();
    double[] u = table.u();
    double ends = Math.max(Math.abs(u[0]), Math.abs(u[u.length - 1]));
    return labels.saysBed()
        || (!labels.saysSurface() && ends > LEVEL_ENDS * Interval.spanning(u).length());
  }

  @Override
  public void begin(ImportedProfile table) {
    range = Interval.spanning(table.u());
    BedSign sign = BedSign.of(table);
    heights.setChecked(sign == BedSign.HEIGHTS);
    depths.setChecked(sign == BedSign.DEPTHS);
    suggestLevel();
  }

  /** Fills in 0 as the water's level, or nothing if 0 would leave the bed dry. */
  private void suggestLevel() {
    double deepest = depths.isChecked() ? range.to() : -range.from();
    level.setValue(deepest > LEAST_WATER * range.length() ? "0" : "");
  }

  @Override
  public List<PointLayout> layouts(List<PointLayout> choices) {
    List<PointLayout> ordered = new ArrayList<>(choices);
    PointLayout first = choices.get(0);
    if (Interval.spanning(first.points().x()).length() < LEAST_COVER * first.domain().length()) {
      ordered.add(ordered.remove(0));
    }
    return ordered;
  }

  @Override
  public Sketch sketch(ImportedProfile table, PointLayout layout) {
    double still = Dom.number(level);
    double sign = depths.isChecked() ? -1 : 1;
    double[] z = new double[table.u().length];
    Arrays.setAll(z, i -> sign * table.u()[i] - still + 0);
    Points bed = new Points(layout.points().x(), z);
    Points kept = Thinning.ofBed(bed, BedCorners.MOST_IMPORTED);
    List<Message> notes = new ArrayList<>(table.notes());
    notes.removeIf(note -> note.id().equals("import.note.corner"));
    if (kept.size() == BedCorners.MOST_IMPORTED && bed.size() > kept.size()) {
      notes.add(Message.of("import.bed.many", "" + kept.size()));
    }
    Message question = question(Interval.spanning(z).from());
    Use use =
        new Use("bed", () -> NewBed.laid(lab.scenario(), layout.onDomain(lab.scenario()), kept));
    return new Sketch("import.bed.summary", bed, notes, picture(kept), List.of(use), question);
  }

  private @Nullable Message question(double lowest) {
    if (!heights.isChecked() && !depths.isChecked()) {
      return Message.of("import.bed.askSign");
    }
    if (level.getValue().isEmpty()) {
      return Message.of("import.bed.askLevel");
    }
    return lowest < 0
        ? null
        : Message.of("import.bed.dry", Numbers.significant(lowest + Dom.number(level), 7));
  }

  private Picture picture(Points bed) {
    double[] x = Interval.spanning(bed.x()).evenPlaces(WATER_PLACES - 1, WATER_PLACES);
    double[] underWater = new double[x.length];
    Arrays.setAll(underWater, i -> Math.min(0, Polyline.interpolate(bed.x(), bed.u(), x[i])));
    return LineChart.fitted(
        lab.wording().text("import.axis"),
        false,
        lab.wording().text("import.bed.axis"),
        false,
        List.of(
            new Series("", x, underWater, 0, Series.Style.WAVE),
            new Series("", x, new double[x.length], 0, Series.Style.LINE),
            new Series("", bed.x(), bed.u(), Series.INK, Series.Style.LINE)));
  }
}
