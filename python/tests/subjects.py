"""Functions under test. Other processes import them from here."""

import ctypes
import os
import time

import bezout


def schoolbook(query):
    (ax, ay), (bx, by), (cx, cy) = query["points"]
    area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)
    return {"sign": (area > 0) - (area < 0)}


def by_slopes(query):
    (ax, ay), (bx, by), _ = query["points"]
    (by - ay) / (bx - ax)
    return schoolbook(query)


def is_number(query, index):
    return str(query["id"]).endswith(f"/{index}")


def segfault_on_one(query):
    if is_number(query, 317):
        ctypes.string_at(0)
    return schoolbook(query)


def exit_on_a_repeated_point(query):
    print("what it prints does no harm")
    if query["points"][0] == query["points"][1]:
        os._exit(3)
    return {"sign": bezout.orient2d(*query["points"])}


def slow_schoolbook(query):
    time.sleep(0.001)
    return schoolbook(query)
