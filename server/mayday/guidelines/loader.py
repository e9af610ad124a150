"""Reads guideline files."""

import tomllib
from pathlib import Path
from typing import Any

from mayday.guidelines.schema import Guideline

BUILTIN_FOLDER = Path(__file__).with_name("builtin")


def builtin_names() -> list[str]:
    return sorted(path.stem for path in BUILTIN_FOLDER.glob("*.toml"))


def builtin_source(name: str) -> str:
    return (BUILTIN_FOLDER / f"{name}.toml").read_text(encoding="utf-8")


def parse(source: str) -> dict[str, Any]:
    guideline: dict[str, Any] = Guideline().load(tomllib.loads(source))
    return guideline
