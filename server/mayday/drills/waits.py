"""When the thing that a beat waits for came about."""

from collections.abc import Callable

from mayday.drills.stage import Stage, Trouble

_OF_A_TROUBLE: dict[str, Callable[[Stage, Trouble], int | None]] = {
    "mayday": lambda _, each: each.mayday.time_ms if each.mayday else None,
    "acknowledge": lambda _, each: each.mayday.acknowledged_ms if each.mayday else None,
    "deploy": lambda _, each: each.mayday.deployed_ms if each.mayday else None,
    "located": lambda stage, each: stage.reached_ms(each, "located"),
    "out": lambda stage, each: stage.reached_ms(each, "out"),
}


def came_ms(stage: Stage, awaited: str) -> int | None:
    """None while it has not. It counts also if it came before the beat began to wait."""
    incident = stage.incident
    orders_ms = [order.time_ms for order in incident.all("evacuation.ordered")]
    match awaited:
        case "nothing":
            return 0
        case "evacuation":
            return next(iter(orders_ms), None)
        case "par":
            # A roll call from before the latest danger says nothing of it.
            danger_ms = max([0, *orders_ms, *(each.since_ms for each in stage.troubles)])
            return next((par.start.time_ms for par in incident.pars if par.start.time_ms >= danger_ms), None)
        case "mayday_ended":
            times_ms = [mayday.ended_ms for mayday in incident.maydays]
        case _:
            times_ms = [_OF_A_TROUBLE[awaited](stage, each) for each in stage.troubles]
    return None if None in times_ms else max(filter(None, times_ms), default=0)


def is_moot(stage: Stage, awaited: str) -> bool:
    """It is about a rescue, and everyone is already out."""
    return awaited in _OF_A_TROUBLE and not stage.sought
