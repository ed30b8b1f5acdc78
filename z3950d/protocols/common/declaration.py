"""How a protocol declares itself. Each protocol's package has one Protocol, called PROTOCOL."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from z3950d.app import Site
from z3950d.model.user import User
from z3950d.wire.http import Request, Response

Handler = Callable[[Site, Request, User | None], Response]

#: In a route's path, these stand for a database's name, for any one segment, and for all the segments that are left.
DATABASE, SEGMENT, REST = "{database}", "{segment}", "{rest}"


@dataclass(frozen=True)
class Route:
    """A path, and the function that answers it.

    Where the path begins with /{database}, the server checks that the user may read the database before it calls
    the handler. On any other path, the handler must check access itself.
    """

    path: str
    handler: Handler
    #: GET implies HEAD.
    methods: tuple[str, ...] = ("GET", "POST")
    #: Where two protocols share a path, this says which requests are for this one. The rest go to the other.
    condition: Callable[[Request], bool] | None = None
    #: What a client that uses another method is told.
    usage: str = ""

    @property
    def is_per_database(self) -> bool:
        """Whether each database has this route."""
        return self.path.startswith(f"/{DATABASE}")

    @property
    def allowed_methods(self) -> tuple[str, ...]:
        """The declared methods, with HEAD after GET."""
        allowed = list(self.methods)
        if "GET" in allowed:
            allowed.insert(allowed.index("GET") + 1, "HEAD")
        return tuple(allowed)

    def matches(self, request: Request) -> bool:
        """Say whether the request is for this route, whatever its method."""
        pattern, segments = self.path.split("/")[1:], request.path
        if pattern[-1] == REST:
            segments = segments[: len(pattern)]
        if len(segments) != len(pattern):
            return False
        for wanted, given in zip(pattern, segments, strict=True):
            if wanted not in (given, DATABASE, SEGMENT, REST):
                return False
        return self.condition is None or self.condition(request)


class ClientAddress(NamedTuple):
    """What a user types into a client to reach a database.

    In the templates, {url} is the database's URL, {root} the site's, and {socket} is HOST:PORT/DATABASE.
    """

    label: str
    #: For the home page.
    template: str
    #: For the lines that the server prints when it starts.
    example: str


@dataclass(frozen=True)
class Protocol:
    """All that the server and the home page know of a protocol."""

    #: Its name in the log and in the metrics.
    name: str
    routes: Sequence[Route] = ()
    address: ClientAddress | None = None
    #: For the home page: the label of each document that describes the service, and what follows the database's URL.
    documents: Sequence[tuple[str, str]] = ()
    #: It serves only the databases whose records are held here.
    needs_own_records: bool = False

    def serves(self, site: Site, database: str) -> bool:
        """Say whether a database can be reached by this protocol."""
        if self.needs_own_records and site.is_gateway(database):
            return False
        return not any(site.hides(route.path.split("/")[1]) for route in self.routes[:1])
