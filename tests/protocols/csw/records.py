"""Twelve invented Dublin Core records. Some lack a title, a date, a format or a box."""

from tests.support import dublin_core

_KINDS = "http://purl.org/dc/dcmitype/"


def _record(id, title, box=None, **elements):
    written = ""
    for name, value in elements.items():
        prefix = "dct" if name in ("abstract", "modified") else "dc"
        written += f"<{prefix}:{name}>{value}</{prefix}:{name}>"
    if box:
        west, south, east, north = box
        corners = f"<ows:LowerCorner>{south} {west}</ows:LowerCorner><ows:UpperCorner>{north} {east}</ows:UpperCorner>"
        written += f'<ows:BoundingBox crs="urn:ogc:def:crs:EPSG::4326">{corners}</ows:BoundingBox>'
    return dublin_core(id, title or (), written)


RECORDS = {
    id: _record(id, *details, **elements)
    for id, details, elements in [
        (
            "bay",
            ["Oyster beds", (-4, 48, -1, 51)],
            {
                "date": "2012-03-26",
                "subject": "Fishing",
                "type": f"{_KINDS}Dataset",
                "abstract": "Beds by the salt marsh.",
                "modified": "2020-01-02",
            },
        ),
        (
            "bog",
            ["Salt marsh"],
            {"format": "image/png", "type": f"{_KINDS}Image", "abstract": "Creeks, pans and sea lavender."},
        ),
        ("cod", ["Cod landings"], {"date": "2012-05-12", "format": "text/csv", "subject": "Fishing"}),
        ("dam", [None], {"abstract": "Where salt water stops.", "relation": "bay"}),
        ("eel", ["Élevages côtiers"], {"date": "2009-07-01", "format": "text/html"}),
        ("fen", ["Salt marsh from the air"], {"format": "image/jpeg", "type": f"{_KINDS}Image"}),
        ("gap", [None], {"subject": "Basalt"}),
        ("ice", [None, (13, 60, 18, 68)], {"subject": "Glaciers"}),
        ("kelp", ["Kelp forests"], {"format": "image/jpeg"}),
        ("loch", ["Loch basins"], {}),
        ("sea", ["Wrecks in the gulf", (-6, 44, -2, 50)], {"date": "2011-10-24", "type": f"{_KINDS}Dataset"}),
        ("tor", ["Tors and the moor"], {}),
    ]
}
