"""The server's log. It holds no token, code, name or report: nothing that a client wrote."""

import logging

from flask import Response, g, request

log = logging.getLogger("mayday.requests")


def start(verbose: bool) -> None:
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s", datefmt="%Y-%m-%dT%H:%M:%S%z")
    logging.getLogger("mayday").setLevel(logging.DEBUG if verbose else logging.INFO)


def log_request(response: Response) -> Response:
    """Names the route rather than the URL. Reads that succeed are many, and are logged only when verbose."""
    routine = request.method in ("GET", "HEAD") and response.status_code < 400
    log.log(
        logging.DEBUG if routine else logging.INFO,
        "%s %s from %s%s",
        response.status_code,
        f"{request.method} {request.url_rule}" if request.url_rule else "(no such route)",
        request.remote_addr,
        f" device {g.caller.device_id}" if "caller" in g else "",
    )
    return response
