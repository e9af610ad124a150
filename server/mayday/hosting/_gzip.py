"""Compresses large JSON replies, such as a log or a roster, for a client that accepts gzip."""

import gzip

from flask import Response, request

SMALLEST_BYTES = 2048
LEVEL = 3


def compress(response: Response) -> Response:
    is_plain_json = response.is_json and response.is_sequence and not response.content_encoding
    if response.status_code != 200 or not is_plain_json or len(response.data) < SMALLEST_BYTES:
        return response
    response.vary.add("Accept-Encoding")
    if request.accept_encodings["gzip"]:
        response.data, response.content_encoding = gzip.compress(response.data, LEVEL), "gzip"
        if tag := response.get_etag()[0]:
            response.set_etag(tag, weak=True)  # A strong tag stands for exact bytes.
    return response
