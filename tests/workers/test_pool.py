import multiprocessing
import os
import time
from functools import partial

import pytest

from splitfleet_workers.pool import WorkersLostError, open_pool


def test_jobs_are_handed_over_only_as_they_are_needed():
    endless = ((n, partial(pow, n, 2)) for n in range(10**12))
    with open_pool() as pool:
        results = pool.finishing(endless)
        assert [next(results) for _ in range(3)] == [(0, 0), (1, 1), (2, 4)]


def test_leaving_early_ends_the_workers():
    before = multiprocessing.active_children()
    with pytest.raises(KeyboardInterrupt), open_pool(workers=2) as pool:
        for _ in pool.finishing([(0, os.getpid), (1, partial(time.sleep, 3600))]):
            raise KeyboardInterrupt
    assert multiprocessing.active_children() == before


def test_a_worker_that_dies_is_reported():
    with pytest.raises(WorkersLostError, match="fewer --workers"), open_pool(workers=2) as pool:
        list(pool.finishing([(0, partial(os._exit, 1))]))
