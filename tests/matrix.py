"""The switch between `make test` and `make test FULL=1`. pytest loads this as a plugin.

Some tests repeat one behavior over databases, screen sizes, guidelines or seeds. A plain run takes a telling
member of each, and the full run takes them all. It alone has what needs PostgreSQL, and the
checks of the tests' own reach. Which files of browser tests a plain `make test` runs is up to the Makefile.
"""

import os

import pytest

FULL = os.environ.get("FULL", "") not in ("", "0")


def matrix(values, *, always):
    """For `parametrize`: a plain run leaves out the values that are not in `always`."""
    assert set(always) <= set(values), f"{always} are not all among {values}"
    return [each if each in always else pytest.param(each, marks=pytest.mark.full_only) for each in values]


def how_many(in_full):
    """Of random cases. A plain run tries a fifth."""
    return in_full if FULL else -(-in_full // 5)


def pytest_report_header():
    return "matrix: full" if FULL else "matrix: a member of each; FULL=1 runs the rest"


def pytest_collection_modifyitems(config, items):
    if not FULL:
        config.hook.pytest_deselected(items=[each for each in items if each.get_closest_marker("full_only")])
        items[:] = [each for each in items if not each.get_closest_marker("full_only")]
