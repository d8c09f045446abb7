#!/usr/bin/env python3
"""Compares the clipper with GEOS: `geos.py CLIP_TIMER [DATA]`. It needs shapely and numpy.

CLIP_TIMER is the built `clip-timer`. DATA is the folder of other people's data, without which locating is skipped.
"""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import shapely
from numpy.typing import NDArray

Points = NDArray[np.float64]


def best_of_three(work: Callable[[], float]) -> tuple[float, float]:
    """The least seconds, and what the work gives."""
    runs = [(time.perf_counter(), work(), time.perf_counter()) for _ in range(3)]
    return min(end - start for start, _, end in runs), runs[0][1]


def ours(task: str, points: Points, threads: int = 1) -> tuple[float, float]:
    """The two numbers that `clip-timer` prints."""
    command = [sys.argv[1], task, str(threads)]
    first, second = subprocess.run(
        command, input=points.astype("<f8").tobytes(), stdout=subprocess.PIPE, check=True
    ).stdout.split()
    return float(first), float(second)


def buffers(count: int) -> Points:
    """32-gons of radius 0.05 in the unit square."""
    angles = np.arange(32) * (2 * np.pi / 32)
    corners: Points = np.random.default_rng(1).random((count, 1, 2)) + 0.05 * np.stack(
        [np.cos(angles), np.sin(angles)], axis=1
    )
    return corners


def unions() -> None:
    few, many = buffers(10_000), buffers(100_000)
    polygons = shapely.polygons(few)
    (theirs, their_area), (own, area) = best_of_three(lambda: shapely.union_all(polygons).area), ours("union", few)
    if abs(area - their_area) > 1e-9:
        sys.exit(f"the areas differ: {area} and {their_area}")
    print(f"union of 10,000: GEOS {theirs:.3f} s, bezout {own:.3f} s, ratio {theirs / own:.2f}")
    (one, _), (two, _) = ours("union", many), ours("union", many, threads=2)
    print(
        f"union of 100,000: {one:.3f} s, {one / own:.1f} times as long; two threads are {one / two:.2f} times as fast"
    )
    print(
        "most bytes for each input edge:",
        *(f"{ours('memory', scene)[0] / (32 * len(scene)):.0f}" for scene in (few, many)),
    )


def locating(data: Path) -> None:
    features = json.loads((data / "data/maps/ne_110m_admin_0_countries.geojson").read_text(encoding="utf-8"))[
        "features"
    ]
    land = shapely.union_all([shapely.make_valid(shapely.geometry.shape(feature["geometry"])) for feature in features])
    points = np.random.default_rng(2).uniform([-180, -90], [180, 90], (1_000_000, 2))
    shapely.prepare(land)
    os.environ["BEZOUT_DATA"] = str(data)
    theirs, their_count = best_of_three(lambda: float(shapely.contains_xy(land, points[:, 0], points[:, 1]).sum()))
    own, count = ours("locate", points)
    if count != their_count:
        sys.exit(f"the counts differ: {count} and {their_count}")
    print(f"locating 1,000,000: GEOS {theirs:.3f} s, bezout {own:.3f} s, ratio {theirs / own:.2f}")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    print("GEOS", shapely.geos_version_string)
    unions()
    if len(sys.argv) > 2:
        locating(Path(sys.argv[2]).resolve())
    else:
        print("skipped locating: no data folder was given")
