import os
import shutil
import signal
import tempfile
from contextlib import suppress
from importlib import import_module

import pytest
from clusters import LoopbackCluster
from hypothesis import HealthCheck, settings

# A shell makes its background jobs ignore Ctrl-C, and the commands that the tests interrupt would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)

# The tests start hundreds of processes, and each would compile the package anew.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Newer Hypothesis mixes in the constants of whatever source has been imported so far. The examples would then depend on
# the order of the tests, and on every edit. It has no setting for this.
with suppress(ImportError):
    import_module("hypothesis.internal.conjecture.providers").is_local_module_file = lambda path: False


def pytest_configure(config):
    """One cache for the whole run, apart from the user's. COVERCHECK_TEST_CACHE names one to keep between runs."""
    if "COVERCHECK_TEST_CACHE" not in os.environ:  # xdist's workers inherit it
        folder = os.environ["COVERCHECK_TEST_CACHE"] = tempfile.mkdtemp(prefix="covercheck-tests-")
        config.add_cleanup(lambda: shutil.rmtree(folder, ignore_errors=True))
    cache = os.path.abspath(os.environ["COVERCHECK_TEST_CACHE"])
    os.environ["XDG_CACHE_HOME"] = cache
    os.environ["MPLCONFIGDIR"] = os.path.join(cache, "matplotlib")
    os.environ["HYPOTHESIS_STORAGE_DIRECTORY"] = os.path.join(cache, "hypothesis")


@pytest.fixture
def cluster(tmp_path_factory):
    made = LoopbackCluster(tmp_path_factory.mktemp("cluster"))
    yield made
    for process in made.processes:
        process.kill()
        process.wait()
