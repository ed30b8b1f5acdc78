"""Two servers on a primary with a synchronous replica. The primary is killed and the replica promoted, under load.

python -m benchmarks.failover
"""

import threading
import time
from collections import Counter
from collections.abc import Callable
from contextlib import ExitStack, closing

from benchmarks import cluster, harness
from benchmarks.customer import PASSWORD, USER, place_order
from benchmarks.workload import Query
from benchmarks.zebra import over_z3950
from benchmarks.zoom import ZoomError
from z3950d.storage.opening import open_repository
from z3950d.wire.origin import TargetError

STEADY, DOWN = 4, 5


class Client(threading.Thread):
    def __init__(self, step: Callable[[], object], stop: threading.Event) -> None:
        super().__init__()
        self.step, self.stop = step, stop
        self.answers: list[tuple[float, object]] = []
        self.refusals: Counter[str] = Counter()
        self.start()

    def run(self) -> None:
        while not self.stop.wait(0.01):
            try:
                answer = self.step()
                self.answers.append((time.monotonic(), answer))
            except (ZoomError, TargetError) as error:
                self.refusals[str(error)] += 1


def main() -> None:
    with ExitStack() as stack:
        primary = stack.enter_context(cluster.cluster())
        name = primary.new_database().rpartition("/")[2]
        harness.z3950d("load", harness.ROOT / "examples", "--data", primary.url(name))
        harness.z3950d("user", "add", USER, "--role", "order", "--data", primary.url(name), input=PASSWORD)
        replica = stack.enter_context(cluster.cluster(replica_of=primary))
        primary.sql("ALTER SYSTEM SET synchronous_standby_names = '*'")
        primary.sql("SELECT pg_reload_conf()")
        url = f"postgresql://z3950d@127.0.0.1:{primary.port},127.0.0.1:{replica.port}/{name}"
        stop, clients = threading.Event(), {}
        for number in (1, 2):
            server = stack.enter_context(harness.serving("--data", url, "--quiet"))
            search = over_z3950(server.address)
            clients[f"Searches, server {number}"] = Client(
                lambda search=search: search(Query(("flood",))), stop
            )
            clients[f"Orders, server {number}"] = Client(
                lambda port=server.port: place_order(port, "birmingham-air-quality"), stop
            )
        time.sleep(STEADY)
        primary.stop()
        time.sleep(DOWN)
        replica.run("pg_ctl", "promote", "-D", replica.folder)
        promoted = time.monotonic()
        time.sleep(2 * STEADY)
        stop.set()
        with closing(open_repository(url)) as repository:
            rows: list[tuple[object, ...]] = [
                ("", "Answered", "Lost", "Resumed after promotion, s", "Refusals")
            ]
            for label, client in clients.items():
                client.join()
                stored = {id for (id,) in repository.store.query("SELECT id FROM orders")}
                lost = len({answer for _, answer in client.answers} - stored) if "Orders" in label else ""
                resumed = min(at for at, _ in client.answers if at > promoted - DOWN / 2) - promoted
                rows.append((label, len(client.answers), lost, f"{resumed:.1f}", dict(client.refusals)))
    harness.show(rows)


if __name__ == "__main__":
    main()
