import pickle
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from verifier.trusted import stopping
from verifier.trusted.builds import building
from verifier.trusted.deadlines import NEVER, Deadline, OutOfReach, time_limit
from verifier.trusted.stopping import clean_up_everything, scratch_folder


def test_stopping_ends_the_shares_and_not_the_whole():
    whole = Deadline(1000)
    half = whole.share(0.5)
    quarter = half.share(0.5)
    assert 200 < quarter.remaining() <= 250
    half.stop()
    assert (whole.is_over, half.is_over, quarter.is_over) == (False, True, True)
    with pytest.raises(OutOfReach):
        quarter.check()


def test_a_condition_ends_a_share_of_no_limit():
    event = threading.Event()
    share = Deadline().or_when(event.is_set).share(0.5)
    assert share.seconds is None
    event.set()
    assert share.is_over


@pytest.mark.parametrize(("timeout", "counts"), [(None, False), (100, True)])
def test_a_build_counts_only_against_a_limit_that_the_user_set(timeout, counts):
    with time_limit(timeout, default=100) as whole, building("a test"):
        before = whole.remaining()
        time.sleep(0.3)
        assert (whole.share().remaining() < before - 0.29) == counts


def test_a_worker_gets_the_time_that_is_left():
    assert 40 < pickle.loads(pickle.dumps(Deadline(100).share(0.5).or_when(lambda: False))).remaining() <= 50


def test_ctrl_c_ends_every_deadline_and_is_raised_once_the_job_has_ended():
    seen = []

    def job():
        with time_limit(None) as outer:
            with time_limit(100) as inner:
                signal.raise_signal(signal.SIGINT)
            seen.extend([outer.cause, inner.is_over, Deadline(5).is_over, NEVER.is_over])

    with pytest.raises(KeyboardInterrupt):
        job()
    assert seen == ["interrupted", True, True, False]
    assert not Deadline().is_over
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_a_job_that_heeds_no_deadline_gets_a_keyboard_interrupt_after_the_grace(monkeypatch):
    monkeypatch.setattr(stopping, "GRACE_SECONDS", 0.05)

    def job():
        with time_limit(None, absorbs_ctrl_c=True):
            signal.raise_signal(signal.SIGINT)
            while True:
                time.sleep(0.01)

    with pytest.raises(KeyboardInterrupt):
        job()
    assert not Deadline().is_over


def test_code_that_asks_no_deadline_is_ended_off_the_main_thread_too():
    def spin():
        while True:
            pass

    before = threading.active_count()
    with ThreadPoolExecutor(1) as thread, pytest.raises(OutOfReach, match="time ran out"):
        thread.submit(Deadline(0.1).enforce, spin).result()
    assert Deadline(100).enforce(lambda: 7) == 7
    assert threading.active_count() <= before


def test_a_forced_exit_removes_the_folders(tmp_path):
    with scratch_folder(tmp_path) as folder:
        (folder / "file").touch()
        clean_up_everything()
        assert not folder.exists()
