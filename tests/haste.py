"""Spares the tests work that proves nothing. They make the app about a thousand times."""

import gc

from werkzeug.routing import Rule


def compile_url_builders_on_demand():
    """Werkzeug compiles two for each route, which is most of the cost of making the app."""
    compile_builder = Rule._compile_builder

    def on_demand(_rule, append_unknown=True):
        return lambda rule, *args, **kwargs: compile_builder(rule, append_unknown)(rule, *args, **kwargs)

    Rule._compile_builder = on_demand


def make_haste():
    compile_url_builders_on_demand()
    gc.set_threshold(20_000, 20, 50)
