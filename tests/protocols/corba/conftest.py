import shutil
from contextlib import closing
from types import SimpleNamespace

import pytest

from benchmarks import harness
from tests.commands import serving
from tests.protocols.corba.client import Client, ior_at
from tests.support import Instance, dublin_core
from z3950d.storage.opening import open_repository

CONFIGURATION = """
[corba]
listen = "127.0.0.1:{port}"
[orders]
price = 12.5
[databases.secret]
private = true
[databases.odd]
peers = ["Default"]
"""
ODD_TITLE = "Tŷ Mawr 𠮷野 <b>"


@pytest.fixture(scope="session")
def catalogue(example_data, tmp_path_factory):
    """A server of the examples, and of a few databases besides."""
    folder = tmp_path_factory.mktemp("corba")
    data = shutil.copytree(example_data, folder / "data")
    with closing(open_repository(str(data))) as repository:
        instance = Instance(repository, folder)
        odd = {
            "a.xml": dublin_core("a", ODD_TITLE),
            "s.xml": dublin_core("s", "Viewer", "<dc:type>service</dc:type>"),
            "c.xml": dublin_core("c", "Sheets", "<dc:type>series</dc:type>"),
        }
        instance.add(odd, "odd")
        sizes = [300_000] * 5 + [1_200_000, 10]
        large = {
            f"{n}.xml": dublin_core(str(n), extra=f"<dc:description>{'a' * size}</dc:description>")
            for n, size in enumerate(sizes)
        }
        instance.add(large, "large")
        for name in ("secret", "open"):
            instance.add({"x.xml": dublin_core("x")}, name)
        for name, roles in (("ann", ["publish", "order"]), ("bob", ["order"]), ("cy", [])):
            instance.site.accounts.add(name, "pw", roles)
    (folder / "c.toml").write_text(CONFIGURATION.format(port=harness.free_port()))
    with serving("--data", data, "--config", folder / "c.toml", env=None) as server:

        def client(database="Default", login=""):
            return Client(ior_at(f"{server.url}/{database}/corba", Authorization="Basic Y3k6cHc="), login)

        yield SimpleNamespace(server=server, data=data, client=client)
