"""The application factory."""

from collections.abc import Iterator
from contextlib import contextmanager

from flask import Flask
from sqlalchemy.exc import DBAPIError
from werkzeug.middleware.proxy_fix import ProxyFix

from mayday import api, database, migrations
from mayday.access import departments, guard
from mayday.errors import Refusal
from mayday.hosting import _gzip, files, headers, health, logs
from mayday.settings import Settings

LARGEST_REQUEST_BYTES = 2**20  # A route that takes files raises `request.max_content_length`.


def create_app(settings: Settings) -> Flask:
    """Makes the data folder and brings its database up to date, if need be."""
    app = _with_database(settings)
    try:
        with app.app_context(), _explaining_database_errors():
            _prepare_data(settings)
    except Refusal:
        close(app)
        raise

    if settings.behind_proxy:
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=1, x_proto=1, x_host=1)  # type: ignore[method-assign]
    app.before_request(guard.check_request)
    app.after_request(_gzip.compress)
    app.after_request(headers.protect)
    app.after_request(logs.log_request)
    api.register(app)
    app.register_blueprint(health.blueprint)
    app.register_blueprint(files.blueprint)
    return app


def close(app: Flask) -> None:
    with app.app_context():
        database.db.engine.dispose()


@contextmanager
def opened(settings: Settings) -> Iterator[None]:
    """For a command: the database, up to date."""
    with connected(settings):
        _prepare_data(settings)
        yield


@contextmanager
def connected(settings: Settings) -> Iterator[None]:
    """For a command: the database as it is found."""
    app = _with_database(settings)
    try:
        with app.app_context(), _explaining_database_errors():
            yield
    finally:
        close(app)


def _with_database(settings: Settings) -> Flask:
    app = Flask("mayday", static_folder=None)
    app.config.update(SETTINGS=settings, MAX_CONTENT_LENGTH=LARGEST_REQUEST_BYTES)
    settings.make_data_folder()
    database.connect(app, settings)
    return app


def _prepare_data(settings: Settings) -> None:
    migrations.bring_up_to_date(settings.data)
    departments.ensure_one()


@contextmanager
def _explaining_database_errors() -> Iterator[None]:
    try:
        yield
    except DBAPIError as error:
        remedy = "--data, --database and the disk" if database.is_sqlite() else "--database, and PostgreSQL"
        raise Refusal(f"Cannot use the database: {error.orig}. Check {remedy}.") from error
