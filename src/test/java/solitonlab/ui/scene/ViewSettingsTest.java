package solitonlab.ui.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.numerics.Interval;
import solitonlab.scenario.link.Link;

class ViewSettingsTest {
  private static final Interval SIDE = new Interval(-10, 10);

  private static ViewSettings view(String link) {
    return new ViewSettings(Link.read(link).scenario());
  }

  @Test
  void numbersMayBeFormulas() {
    ViewSettings view = view("view.x=-pi:2^2&view.speed=1/4&view.turn=200&view.tilt=-3");
    assertEquals(new Interval(-Math.PI, 4), view.shown(ViewKey.X, SIDE));
    assertEquals(List.of(0.25, -160.0, 5.0), List.of(view.speed(), view.turn(), view.tilt()));
    assertEquals(List.of(), view.unreadable());
  }

  @Test
  void aZoomIsCutToTheDomainOrForgottenOutsideIt() {
    assertEquals(new Interval(5, 10), view("view.x=5:50").shown(ViewKey.X, SIDE));
    assertEquals(SIDE, view("view.x=20:50").shown(ViewKey.X, SIDE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "view.x=5",
        "view.x=3:1",
        "view.x=1:2:3",
        "view.speed=fast",
        "view.speed=1/0",
        "view.speed=1:2",
        "view.mesh=1",
        "view.map=depth",
        "view.gauges=1:2",
        "view.gauges=1:2,3:far&y=0:5",
        "view.protractor=1,2,3,4",
        "view.field=w"
      })
  void anUnreadableValueIsNamedAndChangesNothing(String link) {
    ViewSettings view = view(link);
    assertEquals(link.substring(0, link.indexOf('=')), view.unreadable().get(0).key());
    assertEquals(SIDE, view.shown(ViewKey.X, SIDE));
    assertEquals(0, view.speed());
    assertFalse(view.showsMesh());
  }
}
