"""Where the board's state and the record's differ, each difference on a line with its path."""

import json

from tests.records.state import LEFT_OUT, Unordered


def differences(board, record, path="board"):
    if isinstance(board, dict) and isinstance(record, dict):
        for key in {**board, **record}:
            if key in board and key in record:
                yield from differences(board[key], record[key], f"{path}.{key}")
            else:
                yield f"{path}.{key}: only the {'board' if key in board else 'record'} has this field"
    elif isinstance(board, list) and isinstance(record, list):
        board = sorted(set(board)) if isinstance(record, Unordered) else board
        labels = _labels(board), _labels(record)
        if labels[0] != labels[1]:
            yield _unequal(
                path,
                *(
                    labels
                    if any(isinstance(each, dict) and "id" in each for each in board + record)
                    else (board, record)
                ),
            )
            return
        for label, ours, theirs in zip(labels[0], board, record, strict=True):
            yield from differences(ours, theirs, f"{path}[{label}]")
    # Where TypeScript has no text, Python often has an empty one.
    elif record != LEFT_OUT and board != record and not (board in ("", None) and record in ("", None)):
        yield _unequal(path, board, record)


def _labels(items):
    return [item.get("id", at) if isinstance(item, dict) else at for at, item in enumerate(items)]


def _unequal(path, board, record):
    return f"{path}: the board has {json.dumps(board):.400}, the record {json.dumps(record):.400}"
