"""Pages for people, rendered on the server."""

from z3950d.protocols.common.declaration import Protocol, Route
from z3950d.protocols.web import assets, pages, record_page

PROTOCOL = Protocol(
    name="web",
    routes=[
        Route("/", pages.home, condition=pages.is_for_home),
        Route("/static/{segment}", assets.static_file),
        Route("/favicon.ico", assets.favicon),
        Route("/{database}", pages.suggest, condition=pages.is_for_suggestions),
        Route("/{database}", pages.search, condition=pages.is_for_search),
        Route("/{database}/records/{rest}", record_page.record),
    ],
)
