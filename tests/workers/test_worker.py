import operator
import threading
from types import SimpleNamespace

import numpy as np

from scenarios.load import load
from solver.solve import solve
from splitfleet_workers.worker import End, Worker


def all_news(*arguments):
    """What a worker says when its work is `report(*arguments)`."""
    worker = Worker(operator.call, arguments)
    worker.kill(after=60)
    return list(worker.news())


class Meddler:
    """As it is pickled its owner gains an attribute, as when another thread fills a cached property."""

    def __init__(self, owner):
        self.owner = owner

    def __reduce__(self):
        self.owner.cached = 7
        return str, ("sent",)


def test_an_argument_that_fills_a_cache_while_it_is_sent_arrives_whole():
    owner = SimpleNamespace(matrix=np.arange(90_000.0).reshape(300, 300).T)
    owner.part = Meddler(owner)
    echo, end = all_news(owner)
    assert (echo.part, echo.cached, echo.matrix[1, 2], end) == ("sent", 7, 601, End(None))


def test_work_that_cannot_be_sent_ends_with_its_error():
    [end] = all_news(threading.Lock())
    assert "cannot pickle" in str(end.error)


def test_a_plan_that_was_an_argument_comes_back_as_itself():
    plan = solve(load("intro"))
    echo, _ = all_news(plan)
    assert echo is plan
