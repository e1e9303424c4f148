#!/usr/bin/env python3
"""Speed baseline in 2D: the best time of NumPy's rfft2 plus irfft2 on 256 x 256 points, as JSON."""

import json
import timeit

import numpy as np

if __name__ == "__main__":
    field = np.random.default_rng(1).standard_normal((256, 256))
    times = timeit.repeat(lambda: np.fft.irfft2(np.fft.rfft2(field)), number=20, repeat=7)
    print(json.dumps({"seconds": min(times) / 20}))
