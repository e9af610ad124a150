"""The application factory."""

from collections.abc import Iterator
from contextlib import contextmanager

from flask import Flask
from sqlalchemy.exc import DBAPIError

from mayday import api, database, migrations
from mayday.access import departments, guard
from mayday.errors import Refusal
from mayday.hosting import files, health
from mayday.settings import Settings

LARGEST_REQUEST_BYTES = 2**20  # A route that takes files raises `request.max_content_length`.


def create_app(settings: Settings) -> Flask:
    """Makes the data folder and brings its database up to date, if need be."""
    app = Flask("mayday", static_folder=None)
    app.config.update(SETTINGS=settings, MAX_CONTENT_LENGTH=LARGEST_REQUEST_BYTES)
    settings.make_data_folder()
    database.connect(app, settings)
    with app.app_context(), _explaining_database_errors():
        migrations.bring_up_to_date(settings.data)
        departments.ensure_one()

    app.before_request(guard.check_request)
    api.register(app)
    app.register_blueprint(health.blueprint)
    app.register_blueprint(files.blueprint)
    return app


def close(app: Flask) -> None:
    with app.app_context():
        database.db.engine.dispose()


@contextmanager
def opened(settings: Settings) -> Iterator[Flask]:
    """For a command: the app, inside its context."""
    app = create_app(settings)
    try:
        with app.app_context(), _explaining_database_errors():
            yield app
    finally:
        close(app)


@contextmanager
def _explaining_database_errors() -> Iterator[None]:
    try:
        yield
    except DBAPIError as error:
        raise Refusal(
            f"Cannot use the database: {error.orig}. Check --data, --database and the disk."
        ) from error
