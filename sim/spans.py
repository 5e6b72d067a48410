"""What a vehicle does, and for how long."""

from enum import StrEnum
from typing import NamedTuple

INSTANT = 1e-9  # minutes; times that are equal on paper can differ as floats, but by less than this


class Activity(StrEnum):
    QUEUEING = "queueing"  # for a dock at the depot
    LOADING = "loading"
    DRIVING = "driving"
    WAITING = "waiting"  # for a customer's bay
    STOPPING = "stopping"  # the stop time, before any goods move
    UNLOADING = "unloading"
    HOME = "home"  # with no route left to take
    EARLY = "early"  # waiting for a customer or the depot to open
    BLOCKED = "blocked"  # part of the way along a leg, with every way on closed


QUEUED = (Activity.QUEUEING, Activity.WAITING, Activity.BLOCKED)  # what counts as waiting
ON_THE_ROAD = (Activity.DRIVING, Activity.BLOCKED)
HANDLING = (Activity.LOADING, Activity.STOPPING, Activity.UNLOADING)


class Task(NamedTuple):
    """One activity of one vehicle. Quantities are in quanta, as they stand when it begins."""

    activity: Activity
    route: int  # counted from 1
    leg: int  # the leg being driven, or the one that led here, counted from 0
    origin: int  # the node where that leg starts
    node: int  # the node where it ends
    cargo: int
    delivered: int  # by this vehicle, all day
    moves: int  # what is loaded or unloaded


class Span(NamedTuple):
    """An unbroken stretch of time spent on a task. A breakdown cuts a task into several."""

    start: float
    end: float
    task: Task
    done_before: float  # the share of the task that is done at `start`
    done_after: float
    broken: bool
