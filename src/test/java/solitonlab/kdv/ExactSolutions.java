package solitonlab.kdv;

/** Known solutions as links, each on a domain wide enough for its tails. */
public enum ExactSolutions {
  KDV("exact=2sech(x-4t)^2&x=-16:20&t=0:1"),
  TWO_SOLITONS(
      "exact=12(3+4cosh(2x-8t)+cosh(4x-64t))/(3cosh(x-28t)+cosh(3x-36t))^2&x=-14:14&t=-0.1:0.1"),
  MIRRORED_KDV("eps=-1&exact=-2sech(x+4t)^2&x=-20:16&t=0:1"),
  MKDV("flux=2u^3&exact=1.5sech(1.5(x-2.25t))&x=-16:20&t=0:1"),
  GARDNER("flux=3u^2-u^3&exact=1/(1+sqrt(0.5)cosh(x-t))&x=-24:26&t=0:2"),
  KAWAHARA("flux=u^2/2&beta=-1&exact=105/169*sech((x-36t/169)/(2sqrt(13)))^4&x=-48:52&t=0:20"),
  BBM("flux=u+u^2/2&eps=0&mu=1&exact=3sech(sqrt(0.5)/2*(x-2t))^2&x=-34:42&t=0:4"),
  PAIR(
      "flux=u^2/8+u*v/8+v^2/32&fluxv=u^2/8+u*v-9v^2/32&u0=3sech((x-t)/2)^2&v0=6sech((x-t)/2)^2&exact=3sech((x-t)/2)^2&exactv=6sech((x-t)/2)^2&x=-24:26&t=0:2"),
  LINE_SOLITON("flux=u^2/2&exact=3sech((x-t)/2)^2&x=-20:21&y=-20:20&t=0:1"),
  AIRY_MODE("flux=0&nu=0.1&exact=exp(-0.4t)cos(2x+8t)&x=0:2pi&t=0:1"),
  OBLIQUE_MODE("flux=u&fluxy=2u&nu=0.1&exact=exp(-0.5t)cos(x+2y)&x=0:2pi&y=0:2pi&t=0:1");

  private final String link;

  ExactSolutions(String link) {
    this.link = link;
  }

  public String link() {
    return link;
  }
}
