"""The one way to run in parallel: worker processes on this machine or on a Dask cluster.

Start with pool.py. A `Pool` keeps a queue of pickled calls, and has one thread for each worker, which takes the next
call, sends it, and turns the messages that come back into a `Future`'s result. A worker is a fresh interpreter
(worker.py) that its parent talks to over pipes (process.py). A call is stopped by killing its worker, since a solver or
a compiled loop may heed nothing else. On a cluster, Dask only carries each call to such a process on another machine
(cluster.py), so calls are made and stopped in the same way there.
"""
