"""What docs/compatibility.md promises. public-surface.txt may gain lines, and must never lose one."""

import dataclasses
import inspect
import typing
from pathlib import Path

import click
import pytest

from benchmarks.harness import ROOT
from z3950d import api
from z3950d.cli import cli
from z3950d.formats.schemas import SCHEMAS
from z3950d.model.fields import FIELDS
from z3950d.model.settings import Settings


def commands(command, path):
    for parameter in command.params:
        yield from (f"command {path} {name}" for name in parameter.opts)
    for name in command.list_commands(None) if isinstance(command, click.Group) else ():
        yield from commands(command.get_command(None, name), f"{path} {name}")


def keys(kind, prefix=""):
    for name, hint in typing.get_type_hints(kind).items():
        if dataclasses.is_dataclass(hint):
            yield from keys(hint, f"{prefix}{name}.")
        elif name == "databases":
            yield from keys(typing.get_args(hint)[1], "databases.NAME.")
        elif name == "sources":
            yield from keys(typing.get_args(hint)[0], f"{prefix}sources.")
        else:
            yield prefix + name


def python_names():
    for name in api.__all__:
        kind = getattr(api, name)
        yield f"python {name}"
        for member, value in (vars(kind) | vars(kind).get("__annotations__", {})).items():
            if not member.startswith("_"):
                parameters = inspect.signature(value).parameters if inspect.isfunction(value) else ()
                yield from (
                    f"python {name}.{member} {each}".strip() for each in ("", *parameters) if each != "self"
                )


def surface():
    return {
        *commands(cli, "z3950d"),
        *(f"key {key}" for key in keys(Settings)),
        *python_names(),
        *(f"index {index}" for field in FIELDS.values() for index in field.indexes),
        *(f"schema {schema.name} {schema.uri}" for schema in SCHEMAS.values()),
    }


def test_nothing_public_has_gone_and_all_that_is_new_is_listed():
    promised = set(Path(__file__).with_name("public-surface.txt").read_text().splitlines())
    assert promised - surface() == set(), "these are promised"
    assert surface() - promised == set(), "add these to public-surface.txt"


def test_every_configuration_key_is_documented():
    page = (ROOT / "docs/configuration.md").read_text()
    assert [key for key in keys(Settings) if f"`{key.rpartition('.')[2]}`" not in page] == []


@pytest.mark.parametrize(
    ("path", "said"),
    [
        ("/", b"<html"),
        ("/Default", b"explainResponse"),
        ("/Default?wsdl", b"definitions"),
        ("/Default/records/birmingham-air-quality", b"NGDFDiscoveryMetadata"),
        ("/Default/csw?service=CSW&request=GetCapabilities", b"csw:Capabilities"),
        ("/Default/wrs?request=GetCapabilities", b"ExtraServiceInfo"),
        ("/Default/corba", b"CORBA is off"),
        ("/Default/geocat", b"geocat.ch/2003/05/gateway"),
        ("/api/collections/Default/items", b"FeatureCollection"),
        ("/Default/oai?verb=Identify", b"repositoryName"),
        ("/Default/data.json", b'"dataset"'),
        ("/Default/dcat", b"dcat:Catalog"),
        ("/Default/opensearch.xml", b"OpenSearchDescription"),
        ("/sitemap.xml", b"sitemapindex"),
        ("/robots.txt", b"Sitemap:"),
        ("/regnet?wsdl", b"SearchService"),
        ("/healthz", b"ok"),
        ("/metrics", b"z3950d_"),
    ],
)
def test_every_route_is_there(examples, path, said):
    assert said in examples.http(path).body
