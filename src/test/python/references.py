#!/usr/bin/env python3
"""Makes the reference solutions, or checks the stored ones against a fresh computation.

Each file holds one problem's fields at its end time, at evenly spaced points.
"""

import argparse
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

import spectral
from spectral import Real

FOLDER = Path(__file__).resolve().parent.parent / "resources" / "reference"


@dataclass(frozen=True)
class Case:
    """A problem. `solve` gives the file's rows, with its grid and step refined by a factor."""

    link: str
    header: str
    good_to: float
    solve: Callable[[int], Real]


def sech2(x: Real) -> Real:
    return 1 / np.cosh(x) ** 2


def axis(ends: tuple[float, float], points: int) -> Real:
    return np.linspace(*ends, points, endpoint=False)


def rows(x: Real, fields: Real, samples: int) -> Real:
    return np.vstack([x, fields])[:, :: len(x) // samples].T


def line(
    start: Callable[[Real], Real | Sequence[Real]],
    ends: tuple[float, float],
    end: float,
    points: int,
    steps: int,
    *,
    flux: Callable[[Real], Real] = lambda u: 3 * u**2,
    eps: float = 1,
    nu: float = 0,
    beta: float = 0,
    samples: int = 512,
) -> Callable[[int], Real]:
    def solve(finer: int) -> Real:
        x = axis(ends, finer * points)
        first, length = np.array(start(x)), ends[1] - ends[0]
        fields = spectral.kdv(first, flux, length, end, finer * steps, eps=eps, nu=nu, beta=beta)
        return rows(x, fields, samples)

    return solve


def burgers(u: Real) -> Real:
    return u**2 / 2


def colliding_solitons(x: Real) -> Real:
    """The link's soliton(…) is periodic, so each has its neighbouring images."""
    waves = [
        height * sech2(np.sqrt(height / 2) * (x - place - image))
        for height, place in [(3, -16), (1.3, -10), (0.5, -3)]
        for image in (-40, 0, 40)
    ]
    return np.sum(waves, axis=0)


def plane_hump(finer: int) -> Real:
    side = axis((-16, 16), finer * 256)
    x, y = np.meshgrid(side, side)
    u = spectral.zakharov_kuznetsov(1.5 * np.exp(-(x**2 + y**2) / 4), 32, 0.5, finer * 500)
    stride = len(side) // 32
    return np.column_stack([values[::stride, ::stride].ravel() for values in (x, y, u)])


def tank_bump(finer: int) -> Real:
    x = axis((-45, 45), finer * 1024)
    height = 0.2
    kappa = np.sqrt(3 * height / (4 * (1 + height)))
    eta = height * (sech2(kappa * (x + 20)) + sech2(kappa * (x + 20 - 90)))
    start = np.array([eta, np.sqrt(1 + height) * eta / (1 + eta)])
    bed = -1 + 0.5 * np.exp(-(x**2) / 4)
    return rows(x, spectral.serre_green_naghdi(start, bed, 90, 30, finer * 600), 512)


def tank_walls(finer: int) -> Real:
    """The tank and its mirror image make one period, in which no water crosses 0 or 30."""
    x = axis((-30, 30), finer * 1024)
    eta = 0.3 * np.exp(-((np.abs(x) - 12) ** 2) / 4)
    bed = -1 + 0.3 * np.cos(np.pi * x / 15)
    fields = spectral.serre_green_naghdi(np.array([eta, 0 * x]), bed, 60, 25, finer * 1000)
    return rows(x, fields, 1024)[512:]


CASES = {
    "zabusky-kruskal": Case(
        "flux=u^2/2&eps=0.022^2&u0=cos(pi x)&x=0:2&t=0:3.6/pi",
        "x,u",
        5e-9,
        line(
            lambda x: np.cos(np.pi * x),
            (0, 2),
            3.6 / np.pi,
            points=512,
            steps=20_000,
            flux=burgers,
            eps=0.022**2,
            samples=256,
        ),
    ),
    "three-solitons": Case(
        "u0=4sech(sqrt(2)x)^2+2sech(x-7)^2+sech((x-15)/sqrt(2))^2&x=-5:45&t=0:5",
        "x,u",
        # The data jump by this much where the ends join.
        1e-5,
        line(
            lambda x: 4 * sech2(np.sqrt(2) * x) + 2 * sech2(x - 7) + sech2((x - 15) / np.sqrt(2)),
            (-5, 45),
            5,
            points=1024,
            steps=50_000,
        ),
    ),
    "weak-wave": Case(
        "u0=0.01sech(x)^2&x=-40:40&t=0:2",
        "x,u",
        1e-9,
        line(lambda x: 0.01 * sech2(x), (-40, 40), 2, points=1024, steps=4000),
    ),
    "kdv-burgers": Case(
        "flux=u^2/2&eps=0.2&nu=0.05&u0=2exp(-x^2/8)&x=-30:30&t=0:10",
        "x,u",
        1e-9,
        line(
            lambda x: 2 * np.exp(-(x**2) / 8),
            (-30, 30),
            10,
            points=1024,
            steps=10_000,
            flux=burgers,
            eps=0.2,
            nu=0.05,
            samples=256,
        ),
    ),
    "zakharov-kuznetsov": Case(
        "u0=1.5exp(-(x^2+y^2)/4)&x=-16:16&y=-16:16&t=0:0.5", "x,y,u", 1e-7, plane_hump
    ),
    "collision": Case(
        "preset=collision",
        "x,u",
        1e-3,
        line(colliding_solitons, (-20, 20), 5.3, points=512, steps=20_000),
    ),
    "trust-viscous-packet": Case(
        "flux=u^2/2&beta=-1&nu=1e-4&u0=sech(x)^2+0.3exp(-(x-5)^2)cos(12x)&t=0:2",
        "x,u",
        1e-3,
        line(
            lambda x: sech2(x) + 0.3 * np.exp(-((x - 5) ** 2)) * np.cos(12 * x),
            (-10, 10),
            2,
            points=512,
            steps=100_000,
            flux=burgers,
            nu=1e-4,
            beta=-1,
        ),
    ),
    "trust-ripple": Case(
        "u0=2sech(x)^2+0.05cos(10pi x)&t=0:2",
        "x,u",
        1e-3,
        line(
            lambda x: 2 * sech2(x) + 0.05 * np.cos(10 * np.pi * x),
            (-10, 10),
            2,
            points=512,
            steps=50_000,
        ),
    ),
    "trust-background": Case(
        "flux=u^2/2&u0=1+0.001exp(-x^2/4)cos(5x)&x=-20:20&t=0:20",
        "x,u",
        # A thousandth of the ripples' range.
        6e-7,
        line(
            lambda x: 1 + 0.001 * np.exp(-(x**2) / 4) * np.cos(5 * x),
            (-20, 20),
            20,
            points=512,
            steps=40_000,
            flux=burgers,
        ),
    ),
    "trust-small-field": Case(
        "flux=v^2/2&fluxv=uv&u0=2sech(x)^2&v0=0.01cos(4pi x)&t=0:2",
        "x,u,v",
        1e-3,
        line(
            lambda x: [2 * sech2(x), 0.01 * np.cos(4 * np.pi * x)],
            (-10, 10),
            2,
            points=512,
            steps=20_000,
            flux=lambda pair: np.array([pair[1] ** 2 / 2, pair[0] * pair[1]]),
        ),
    ),
    "tank-bump": Case(
        "model=sgn&gravity=1&bottom=-1+0.5exp(-x^2/4)&eta0=soliton(0.2,-20)&x=-45:45"
        "&left=periodic&right=periodic&t=0:30",
        "x,eta,vel",
        2e-5,
        tank_bump,
    ),
    "tank-walls": Case(
        "model=sgn&gravity=1&bottom=-1+0.3cos(pi x/15)&eta0=0.3exp(-(x-12)^2/4)&x=0:30&t=0:25",
        "x,eta,vel",
        3e-6,
        tank_walls,
    ),
}


def check(file: Path, case: Case, finer: int) -> bool:
    """Prints the file's greatest distance from a fresh solution, and says if that is allowed."""
    header, *lines = file.read_text().splitlines()
    stored, fresh = np.loadtxt(lines, delimiter=","), case.solve(finer)
    alike = header == case.header and stored.shape == fresh.shape
    gap = float(np.abs(stored - fresh).max()) if alike else np.inf
    passed = gap <= case.good_to
    verdict = "ok" if passed else "FAILED"
    print(f"{file.stem:22} off by {gap:.1e}, allowed {case.good_to:.0e}: {verdict}", flush=True)
    return passed


def write(file: Path, case: Case, finer: int) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    np.savetxt(file, case.solve(finer), fmt="%.12g", delimiter=",", header=case.header, comments="")
    print(f"Wrote {file} for {case.link}", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Names: " + ", ".join(CASES))
    parser.add_argument("names", nargs="*", help="the problems; by default those in the folder")
    parser.add_argument("--check", action="store_true", help="compare, and write nothing")
    parser.add_argument("--folder", type=Path, default=FOLDER, help="where the files are")
    parser.add_argument(
        "--finer", type=int, choices=(1, 2, 4), default=1, help="refine the grid and the step"
    )
    options = parser.parse_args()
    files = {name: options.folder / f"{name}.csv" for name in CASES}
    names = options.names or [name for name in CASES if files[name].exists()]
    if not names:
        parser.error(f"{options.folder} holds no reference solution: name the ones to make")
    for name in names:
        if name not in CASES:
            parser.error(f"no problem is named {name}")
        if options.check and not files[name].exists():
            parser.error(f"{files[name]} does not exist")
    if options.check:
        return 0 if all([check(files[name], CASES[name], options.finer) for name in names]) else 1
    for name in names:
        write(files[name], CASES[name], options.finer)
    return 0


if __name__ == "__main__":
    sys.exit(main())
