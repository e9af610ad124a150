"""Runs the measures that are named, or all of them."""

import os
import platform
import sqlite3
import time

import click
import psutil

from bench import download, growth, left_open, moments, screens, starting, traffic

MEASURES = {
    "fan-out": traffic.fan_out,
    "catch-up": traffic.catch_up,
    "download": download.download,
    "alarm": screens.alarm,
    "moment": moments.moment,
    "moment-slow": moments.moment_slow,
    "moment-unopened": moments.moment_unopened,
    "tap": screens.tap,
    "start": starting.cold_start,
    "script": starting.script,
    "county": traffic.county,
    "busy": traffic.busy,
    "growth": growth.growth,
    "left-open": left_open.left_open,
    "idle": screens.idle,
}


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(MEASURES)))
def main(names):
    click.echo(
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, "
        f"load {psutil.getloadavg()[0]:.1f}, Python {platform.python_version()}, "
        f"SQLite {sqlite3.sqlite_version}"
    )
    for name in names or MEASURES:
        began_s = time.monotonic()
        click.echo(f"\n{name}: {MEASURES[name].__doc__}")
        for line in MEASURES[name]():
            click.echo(f"  {line}")
        click.echo(f"  ({time.monotonic() - began_s:.0f} s)")


main()
