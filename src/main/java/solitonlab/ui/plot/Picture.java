package solitonlab.ui.plot;

/** Anything that can draw itself at any size, and so be shown or exported. */
@FunctionalInterface
public interface Picture {
  void paint(Painter painter, Theme theme, Box box);
}
