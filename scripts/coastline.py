"""Make the map's background from Natural Earth (public domain), as the npm package world-atlas carries it.

    npm pack world-atlas@2 && tar xf world-atlas-2*.tgz
    python scripts/coastline.py package > z3950d/protocols/web/static/coast.json

The result holds each country's outlines as steps of whole thousandths of a degree. The British Isles are
drawn from the 1:10 million data, because NGDF records are often no larger than a county.
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from shapely import Polygon

SCALE = 1000
BRITISH_ISLES = {"United Kingdom", "Ireland", "Isle of Man", "Jersey", "Guernsey"}


def outlines(path: Path) -> Iterator[tuple[str, Polygon]]:
    """Yield the outer ring of each country's polygons in a TopoJSON file, with the country's name."""
    topology = json.loads(path.read_text())
    scale, offset = topology["transform"]["scale"], topology["transform"]["translate"]
    arcs = [np.cumsum(arc, axis=0) * scale + offset for arc in topology["arcs"]]
    for country in topology["objects"]["countries"]["geometries"]:
        for polygon in country["arcs"] if country["type"] == "MultiPolygon" else [country["arcs"]]:
            ring = np.concatenate([arcs[index] if index >= 0 else arcs[~index][::-1] for index in polygon[0]])
            ring[:, 0] = np.unwrap(ring[:, 0], period=360)  # Russia and Fiji cross 180°.
            if ring[:, 0].mean() < -180:
                ring[:, 0] += 360
            if len(ring) > 3:
                yield country["properties"]["name"], Polygon(ring)


def steps(outline: Polygon, tolerance: float) -> list[int]:
    """Return a simplified outline as steps from each point to the next, in thousandths of a degree."""
    points = np.rint(np.array(outline.simplify(tolerance).exterior.coords) * SCALE).astype(int)
    return np.diff(points[:-1], axis=0, prepend=[[0, 0]]).ravel().tolist()


def main(folder: Path) -> None:
    """Write the coastline from the atlas files in a folder."""
    world = [
        steps(outline, 0.06 if abs(outline.centroid.y) > 62 else 0.03)
        for name, outline in outlines(folder / "countries-50m.json")
        if name not in BRITISH_ISLES and name != "Antarctica" and outline.area > 0.01
    ]
    isles = [
        steps(outline, 0.004)
        for name, outline in outlines(folder / "countries-10m.json")
        if name in BRITISH_ISLES
    ]
    credit = "Made with Natural Earth, which is in the public domain"
    json.dump({"credit": credit, "scale": SCALE, "rings": world + isles}, sys.stdout, separators=(",", ":"))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
