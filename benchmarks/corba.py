"""The same queries through CORBA and through CSW, on the FGDC records.

python -m benchmarks.corba
"""

import http.client
import random
import tempfile
from pathlib import Path
from urllib.parse import urlencode

from lxml import etree

from benchmarks import harness
from tests.protocols.corba.client import Client, ids, ior_at

WORDS = """
    roads water census soil parcels rivers boundary elevation county railroads wetlands forest zoning schools parks
    geology harbor survey coast airports lakes towns buildings trails bridges flood habitat population streets wells
"""


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        harness.z3950d("load", "--data", folder / "data", harness.unpack("fgdc", folder))
        (folder / "c.toml").write_text(f'[corba]\nlisten = "127.0.0.1:{harness.free_port()}"\n')
        with harness.serving("--data", folder / "data", "--config", folder / "c.toml") as server:
            client = Client(ior_at(f"{server.url}/Default/corba"))
            connection = http.client.HTTPConnection(server.address)

            def by_csw(constraint: str) -> int:
                asked = {
                    "service": "CSW",
                    "version": "2.0.2",
                    "request": "GetRecords",
                    "typeNames": "csw:Record",
                    "resultType": "results",
                    "elementSetName": "brief",
                    "constraintLanguage": "CQL_TEXT",
                }
                connection.request("GET", f"/Default/csw?{urlencode(asked | {'constraint': constraint})}")
                return len(etree.fromstring(connection.getresponse().read()).find("{*}SearchResults"))

            pairs = [(a, b) for a in WORDS.split() for b in WORDS.split() if a < b]
            queries = [
                f"AnyText like '{a}' or AnyText like '{b}'" for a, b in random.Random(1).sample(pairs, 300)
            ]
            runners = {"CSW": by_csw, "CORBA": lambda constraint: len(ids(client.query(constraint, size=10)))}
            results = harness.race(runners, queries, warm_up=40)
            assert results["CSW"][1] == results["CORBA"][1]
            harness.show([list(results), [f"{harness.median(each):.2f} ms" for each in results.values()]])


if __name__ == "__main__":
    main()
