"""Fourier solvers for the reference solutions. They share no code or method with the product."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Real = NDArray[np.float64]
Modes = NDArray[np.complex128]


def wavenumbers(length: float, points: int) -> Real:
    """Those of rfft. The last is set to 0, since a real grid holds no slope of that mode."""
    k = 2 * np.pi * np.fft.rfftfreq(points, length / points)
    k[-1] = 0
    return k


def integrate(
    start: Modes, linear: Modes, rest: Callable[[Modes], Modes], end: float, steps: int
) -> Modes:
    """Solves v' = linear v + rest(v) by classical Runge-Kutta with an integrating factor.

    Unlike exponential time differencing, it stays accurate for fast ripples on a slow wave.
    """
    dt = end / steps
    half, whole = np.exp(dt * linear / 2), np.exp(dt * linear)
    v = start
    for _ in range(steps):
        a = rest(v)
        b = rest(half * (v + dt / 2 * a))
        c = rest(half * v + dt / 2 * b)
        d = rest(whole * v + dt * half * c)
        v = whole * (v + dt / 6 * a) + dt / 3 * half * (b + c) + dt / 6 * d
    return v


def kdv(
    start: Real,
    flux: Callable[[Real], Real],
    length: float,
    end: float,
    steps: int,
    *,
    eps: float,
    nu: float,
    beta: float,
) -> Real:
    """u_t + flux(u)_x + eps u_xxx - nu u_xx + beta u_xxxxx = 0, with a row for each field."""
    k = wavenumbers(length, start.shape[-1])
    slope = 1j * k
    linear = -eps * slope**3 + nu * slope**2 - beta * slope**5

    def rest(v: Modes) -> Modes:
        return -slope * np.fft.rfft(flux(np.fft.irfft(v)))

    return np.fft.irfft(integrate(np.fft.rfft(start), linear, rest, end, steps))


def zakharov_kuznetsov(start: Real, length: float, end: float, steps: int) -> Real:
    """u_t + (3u^2)_x + (u_xx + u_yy)_x = 0 on a square, with a row for each y."""
    points = len(start)
    kx = wavenumbers(length, points)
    ky = 2 * np.pi * np.fft.fftfreq(points, length / points)[:, None]
    linear = 1j * kx * (kx**2 + ky**2)

    def rest(v: Modes) -> Modes:
        return -3j * kx * np.fft.rfft2(np.fft.irfft2(v) ** 2)

    return np.fft.irfft2(integrate(np.fft.rfft2(start), linear, rest, end, steps))


def serre_green_naghdi(start: Real, bed: Real, length: float, end: float, steps: int) -> Real:
    """Carries the rows eta and u over a fixed, periodic bed b, with gravity 1.

    With h = eta - b, D = d/dt + u d/dx, w1 = h u_x - 3 b_x u / 2 and w2 = b_x u:

        h_t + (h u)_x = 0
        h (Du + eta_x) - (h^2 Dw1)_x / 3 - h b_x Dw1 / 2 + h b_x Dw2 / 4 = 0
    """
    k = wavenumbers(length, len(bed))

    def ddx(values: Real) -> Real:
        return np.fft.irfft(1j * k * np.fft.rfft(values))

    b_x = ddx(bed)
    depth = -bed.mean()

    def invert_for_flat_bed(force: Real) -> Real:
        return np.fft.irfft(np.fft.rfft(force) / (depth + depth**3 * k**2 / 3))

    def rates(state: Real) -> Real:
        eta, u = state
        h = eta - bed

        def vertical(dw1: Real, dw2: Real) -> Real:
            return -ddx(h**2 * dw1) / 3 + h * b_x * (dw2 / 4 - dw1 / 2)

        def terms_in_u_t(u_t: Real) -> Real:
            return h * u_t + vertical(h * ddx(u_t) - 1.5 * b_x * u_t, b_x * u_t)

        h_t, u_x = -ddx(h * u), ddx(u)
        w1, w2 = h * u_x - 1.5 * b_x * u, b_x * u
        others = h * (u * u_x + ddx(eta)) + vertical(h_t * u_x + u * ddx(w1), u * ddx(w2))
        return np.array([h_t, conjugate_gradients(terms_in_u_t, invert_for_flat_bed, -others)])

    dt = end / steps
    state = start
    for _ in range(steps):
        a = rates(state)
        b = rates(state + dt / 2 * a)
        c = rates(state + dt / 2 * b)
        state = state + dt / 6 * (a + 2 * b + 2 * c + rates(state + dt * c))
    return state


def conjugate_gradients(
    operator: Callable[[Real], Real], rough_inverse: Callable[[Real], Real], target: Real
) -> Real:
    """Solves operator(x) = target to eleven digits. Both maps are symmetric and positive."""
    x = np.zeros_like(target)
    residual = target
    direction = rough_inverse(residual)
    size = residual @ direction
    enough = 1e-22 * size
    for _ in range(len(target)):
        if size <= enough:
            return x
        image = operator(direction)
        stride = size / (direction @ image)
        x = x + stride * direction
        residual = residual - stride * image
        hint = rough_inverse(residual)
        size, before = residual @ hint, size
        direction = hint + size / before * direction
    raise ArithmeticError("Conjugate gradients did not converge")
