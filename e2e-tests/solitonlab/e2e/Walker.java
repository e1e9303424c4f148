package solitonlab.e2e;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A user who clicks, drags, types and presses keys at random. It knows no control by name. */
final class Walker {
  private static final List<String> TEXTS =
      List.of(
          "",
          "0",
          "1",
          "-1",
          "2",
          "0.5",
          "16",
          "64",
          "1e6",
          "1e-9",
          "NaN",
          "auto",
          "cfl",
          "32x16",
          "-5:5",
          "0:1",
          "0:inf",
          "3:3",
          "9:1",
          "sech(x)^2",
          "6sech(x)^2",
          "a sech(x)^2",
          "soliton(2,0)",
          "soliton(-1,0)",
          "x",
          "sin(",
          "1/x",
          "sqrt(x)",
          "exp(-x^2-y^2)",
          "abs(x)<2",
          "u^3",
          "u v",
          "u",
          "sin(u)",
          "data(x)",
          "jonswap(0.1,4,2)",
          "seawall(5)",
          "dipper(0.2,0.2,5,0.001)",
          "wall(0.2,0.2,0.1,90,0.02)",
          "shoal(0.2,0.2,0.1,0.01)",
          "<b>&amp;\"'%#=",
          "😀",
          "1,2 3,4",
          "#preset=hump");
  private static final List<String> KEYS =
      List.of(
          "Tab",
          "Shift+Tab",
          "ArrowLeft",
          "ArrowRight",
          "ArrowUp",
          "ArrowDown",
          "Enter",
          "Space",
          "Escape",
          "Delete",
          "End",
          "+",
          "-",
          "Shift+Enter",
          "Control+z",
          "Control+y");
  private static final List<String> LINKS =
      List.of(
          "preset=hump",
          "preset=two-solitons&view=surface",
          "preset=coupled-wave",
          "y=-8:8&u0=exp(-x^2-y^2)&cells=12&degree=2&t=0:0.2",
          "preset=shock&view.time=1",
          "u0=0",
          "t=0:0",
          "format=1&u0=sech(x",
          "%zz=&&=",
          "view=nothing&view.x=3:1&lesson=none&step=99",
          "p.a=1:0:4&u0=a cos(pi x/10)&t=0:inf",
          "preset=canal&view=measure&t=0:2",
          "model=shallow&bottom=polyline(-5,-1,9,0.3)&eta0=0.3exp(-x^2)&t=0:2&view.ruler=0,0,4,0",
          "lesson=russell&step=2",
          "activity=U29saXRvbg&handin=U29saXRvbg",
          "pde=u_t+6u u_x+u_xxx=0&t=0:0.2",
          "preset=waves&view.envelope=on&view.theory=on&view.gauges=1,2",
          "preset=waves&paddle=jonswap(0.02,1.5,2)&view=frequencies&view.specks=on",
          "preset=coast&view.formulas=on",
          "preset=pool&exhibit=600",
          "preset=two-dippers&cells=32&view.gauges=0.1:0.1,0.2:0.2&view.map=heights",
          "preset=gap&cells=32&view.3d=on&view.turn=20&view.tilt=30&view.ruler=0,0,0.2,0.1",
          "preset=refraction&cells=32&view.protractor=0.2,0.2,0.3,0.2,0.2,0.3&view.normal=40",
          "preset=breakwater&cells=32&view.boats=80:40&view.calm=0.5&view.length=90&view.entrance=9",
          "lesson=snell&step=2");

  /** Scrolls to one of the controls in reach, and tells its kind, name and box. */
  private static final String CHOOSE =
      """
      ([which, choice]) => {
        const scope = document.querySelector('dialog:modal') ?? document;
        const controls = [...scope.querySelectorAll('button, input, select, textarea, summary, canvas, [tabindex="0"]')]
          .filter(control => control.checkVisibility() && !control.disabled && control.type != 'file');
        const control = controls[Math.floor(which * controls.length)];
        if (!control) return ['none', 'none', 0, 0, 0, 0];
        control.scrollIntoView({block: 'nearest'});
        const box = control.getBoundingClientRect();
        const kind = control.matches('select') ? 'none'
          : control.matches('textarea, input:not([type]), [type=text], [type=number], [type=url]') ? 'text'
          : control.matches('canvas, [type=range], [tabindex="0"]:not(button), .handle') ? 'area' : 'button';
        if (kind == 'text') { control.focus(); control.select(); }
        if (control.matches('select')) {
          const options = [...control.options].filter(option => !option.disabled && !option.hidden);
          control.value = options[Math.floor(choice * options.length)]?.value;
          for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, {bubbles: true}));
        }
        return [kind, control.id || control.dataset.text || control.className || control.tagName, box.x, box.y, box.width, box.height];
      }""";

  private final LabPage lab;
  private final Page page;
  private final Random random;
  private final List<String> links = new ArrayList<>(LINKS);
  private final List<String> actions = new ArrayList<>();
  private final Set<String> used = new HashSet<>();

  Walker(LabPage lab, Random random) {
    this.lab = lab;
    this.page = lab.page();
    this.random = random;
    Collections.shuffle(links, random);
    // With a listener, the dialog for choosing a file is never really opened.
    page.onFileChooser(chooser -> actions.add("file chooser"));
  }

  void act() {
    double dice = random.nextDouble();
    if (dice < 0.05) {
      lab.go(nextLink("address"));
    } else if (dice < 0.055) {
      lab.go(nextLink("address, then back from") + "&title=" + actions.size());
      page.goBack();
    } else if (dice < 0.06) {
      boolean phone = random.nextInt(4) == 0;
      actions.add(phone ? "phone" : "desk");
      page.setViewportSize(phone ? 360 : 1280, 720);
    } else if (dice < 0.2) {
      page.keyboard().press(any("key", KEYS));
    } else {
      useControl();
    }
  }

  /** Ends any typing, and any damaged link's stay in the address bar. */
  void settle() {
    // An exhibit's address stays as it was, and so would not reproduce the screen.
    while (page.url().contains("exhibit=")) {
      lab.go(nextLink("address"));
    }
    page.keyboard().press("Escape");
    page.evaluate("document.activeElement.blur(), document.getElementById('undo').click()");
  }

  String recentActions() {
    return actions.subList(Math.max(0, actions.size() - 12), actions.size()) + " at " + page.url();
  }

  int controlsUsed() {
    return used.size();
  }

  private void useControl() {
    List<?> control =
        (List<?>) page.evaluate(CHOOSE, List.of(random.nextDouble(), random.nextDouble()));
    double[] box =
        control.subList(2, 6).stream()
            .mapToDouble(value -> ((Number) value).doubleValue())
            .toArray();
    actions.add(control.get(0) + " " + control.get(1));
    used.add((String) control.get(1));
    Mouse mouse = page.mouse();
    switch ((String) control.get(0)) {
      case "button" -> mouse.click(box[0] + box[2] / 2, box[1] + box[3] / 2);
      case "text" -> {
        page.keyboard().insertText(any("type", TEXTS));
        if (random.nextBoolean()) {
          page.keyboard().press("Enter");
        }
      }
      case "area" -> {
        mouse.move(box[0] + box[2] * random.nextDouble(), box[1] + box[3] * random.nextDouble());
        mouse.down();
        if (random.nextBoolean()) {
          mouse.move(
              box[0] + box[2] * random.nextDouble(),
              box[1] + box[3] * random.nextDouble(),
              new Mouse.MoveOptions().setSteps(2));
        }
        mouse.up();
      }
      default -> {}
    }
  }

  /** The links take turns, so that a short walk still visits every room. */
  private String nextLink(String action) {
    Collections.rotate(links, 1);
    actions.add(action + " " + links.get(0));
    return links.get(0);
  }

  private String any(String action, List<String> choices) {
    String choice = choices.get(random.nextInt(choices.size()));
    actions.add(action + " " + choice);
    return choice;
  }
}
