"""Sitemaps and robots.txt, which tell search engines of the public records' pages."""

from z3950d.protocols.common.declaration import Protocol, Route
from z3950d.protocols.sitemap import files

PROTOCOL = Protocol(
    name="sitemap",
    routes=[
        Route("/robots.txt", files.robots, ("GET",)),
        Route("/sitemap.xml", files.index, ("GET",)),
        Route("/{database}/{segment}", files.sitemap, ("GET",), condition=files.is_for_sitemap),
    ],
)
