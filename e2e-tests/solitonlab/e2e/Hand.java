package solitonlab.e2e;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Mouse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import solitonlab.Sweep;
import solitonlab.e2e.DrawnPlot.Spot;

/** A mouse on a desk or a finger on a phone, through the browser's own input. */
enum Hand {
  MOUSE(Device.DESK) {
    @Override
    void drag(LabPage lab, Spot... way) {
      Mouse mouse = lab.page().mouse();
      mouse.move(way[0].x(), way[0].y());
      mouse.down();
      for (int i = 1; i < way.length; i++) {
        mouse.move(way[i].x(), way[i].y(), new Mouse.MoveOptions().setSteps(2));
      }
      mouse.up();
    }

    @Override
    void magnify(LabPage lab, Spot about) {
      lab.page().mouse().move(about.x(), about.y());
      lab.page().mouse().wheel(0, -200);
    }

    @Override
    void press(LabPage lab, String selector) {
      lab.unfolded(selector).click();
    }
  },

  FINGER(Device.PHONE) {
    @Override
    void drag(LabPage lab, Spot... way) {
      List<List<Spot>> moments = new ArrayList<>(List.of(List.of(way[0])));
      for (int i = 1; i < way.length; i++) {
        moments.add(
            List.of(
                new Spot((way[i - 1].x() + way[i].x()) / 2, (way[i - 1].y() + way[i].y()) / 2)));
        moments.add(List.of(way[i]));
      }
      touch(lab, moments);
    }

    @Override
    void magnify(LabPage lab, Spot about) {
      touch(
          lab,
          Stream.of(30, 45, 60)
              .map(gap -> List.of(about.plus(-gap, 0), about.plus(gap, 0)))
              .toList());
    }

    @Override
    void press(LabPage lab, String selector) {
      lab.unfolded(selector).tap();
    }
  };

  final Device device;

  Hand(Device device) {
    this.device = device.withReducedMotion().withScript(DrawnPlot.SPY).withScript(Activity.SPY);
  }

  /** The sample is the finger, since most other tests use the mouse. */
  static List<Hand> swept() {
    return Sweep.cases(1, List.of(FINGER, MOUSE));
  }

  /** Presses at the first point, goes through the others, and lets go. */
  abstract void drag(LabPage lab, Spot... way);

  /** Zooms in by the wheel or by a pinch. */
  abstract void magnify(LabPage lab, Spot about);

  abstract void press(LabPage lab, String selector);

  void tap(LabPage lab, Spot spot) {
    drag(lab, spot);
  }

  private static void touch(LabPage lab, List<List<Spot>> moments) {
    CDPSession session = lab.page().context().newCDPSession(lab.page());
    for (int i = 0; i < moments.size(); i++) {
      send(session, i == 0 ? "touchStart" : "touchMove", moments.get(i));
    }
    // A finger that leaves at speed starts a fling, and Chromium spends the next tap on stopping
    // it.
    lab.page().waitForTimeout(moments.size() > 1 ? 150 : 0);
    send(session, "touchEnd", List.of());
    lab.drawn();
    session.detach();
  }

  private static void send(CDPSession session, String type, List<Spot> fingers) {
    JsonArray points = new JsonArray();
    for (Spot finger : fingers) {
      JsonObject point = new JsonObject();
      point.addProperty("id", points.size());
      point.addProperty("x", finger.x());
      point.addProperty("y", finger.y());
      points.add(point);
    }
    JsonObject event = new JsonObject();
    event.addProperty("type", type);
    event.add("touchPoints", points);
    session.send("Input.dispatchTouchEvent", event);
  }
}
