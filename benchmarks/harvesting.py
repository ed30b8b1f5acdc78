"""How the time and the memory of a harvest grow with the size of its source, which is another z3950d.

python -m benchmarks.harvesting [--sizes N...]

The records are invented and short.
"""

import argparse
import tempfile
from pathlib import Path

from benchmarks import containers, harness

SOURCES = {
    "Z39.50": "z3950://{}/Default",
    "CSW": "csw+http://{}/Default/csw",
    "OAI-PMH": "oai+http://{}/Default/oai",
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=int, nargs="+", default=[10_000, 40_000])
    parser.add_argument("--sources", nargs="+", choices=SOURCES, default=list(SOURCES))
    options = parser.parse_args()
    rows = [("Source", "Records", "Seconds", "Peak MB, without mapped files")]
    for count in options.sizes:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "all.xml")
            path.write_bytes(b"".join(containers.marcxml(count)))
            with harness.serving(path, "--data", Path(folder, "source")) as server:
                for number, name in enumerate(options.sources):
                    url = SOURCES[name].format(server.address)
                    seconds, largest, _ = containers.load(
                        url, Path(folder, str(number)), count, "harvest", with_files=False
                    )
                    rows.append((name, f"{count:,}", f"{seconds:.0f}", f"{largest:.0f}"))
    harness.show(rows)


if __name__ == "__main__":
    main()
