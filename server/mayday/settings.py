"""Where a server keeps its data, and how it is reached."""

from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import cast

from mayday.errors import Refusal

OWN_FILES = ("mayday", "upgrade.lock", "before-upgrade-", "before-restore-", "lost+found")


@dataclass(frozen=True)
class Settings:
    data: Path
    database: str | None = field(default=None, repr=False)
    """A URL, perhaps with a password. Default: an SQLite file in the data folder."""
    url: str | None = None
    """The lasting address to put in links. Default: the one that a request came to."""
    behind_proxy: bool = False
    push_services: tuple[str, ...] = ()
    """Patterns for the origins that Web Push may be sent to. Default: none, so nothing is sent."""

    def make_data_folder(self) -> None:
        """Only its owner may enter the folder: it holds names, keys and the record of every incident."""
        try:
            self.data.mkdir(mode=0o700, parents=True, exist_ok=True)
            # A folder with other things in it, such as a home folder, is not ours to close.
            if all(each.name.startswith(OWN_FILES) for each in self.data.iterdir()):
                with suppress(PermissionError):
                    self.data.chmod(0o700)
        except OSError as error:
            raise Refusal(
                f"Cannot use {self.data} as the data folder: {error.strerror}. "
                "Give --data a folder that this user owns."
            ) from error


def current_settings() -> Settings:
    # Imported late: `mayday serve` needs this module before gevent has patched what Flask imports.
    from flask import current_app

    return cast(Settings, current_app.config["SETTINGS"])
