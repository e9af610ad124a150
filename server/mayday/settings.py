"""Where a server keeps its data, and how it is reached."""

from dataclasses import dataclass
from pathlib import Path

from mayday.errors import Refusal


@dataclass(frozen=True)
class Settings:
    data: Path
    database: str | None = None
    """An SQLAlchemy URL. Default: an SQLite file in the data folder."""
    proxies: int = 0
    """How many reverse proxies stand in front, and are believed about the client's address."""

    def make_data_folder(self) -> None:
        """Only its owner may enter the folder: it holds names, keys and the record of every incident."""
        try:
            self.data.mkdir(mode=0o700, parents=True, exist_ok=True)
            if self.data.stat().st_mode & 0o077:
                self.data.chmod(0o700)
        except OSError as error:
            raise Refusal(
                f"Cannot use {self.data} as the data folder: {error.strerror}. "
                "Give --data a folder that this user owns."
            ) from error
