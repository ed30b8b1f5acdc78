"""The official JSON schemas, with every reference resolved to a local file."""

import json

import jsonschema
import yaml
from referencing import Registry, Resource
from referencing.jsonschema import DRAFT4, DRAFT202012

_OGC = "https://schemas.opengis.net/ogcapi/{}/part1/1.0/openapi/schemas/"


def _with_nulls(schema):
    """OpenAPI 3.0 says `nullable` where JSON Schema has a type."""
    if isinstance(schema, list):
        return list(map(_with_nulls, schema))
    if not isinstance(schema, dict):
        return schema
    schema = {name: _with_nulls(each) for name, each in schema.items()}
    return {"anyOf": [{"type": "null"}, schema]} if schema.pop("nullable", None) is True else schema


def ogc_validator(folder, part, name):
    resources = [
        (_OGC.format(each) + path.name, Resource(_with_nulls(yaml.safe_load(path.read_text())), DRAFT4))
        for each in ("records", "features")
        for path in (folder / each / "schemas").glob("*.yaml")
    ]
    registry = Registry().with_resources(resources)
    checker = jsonschema.Draft202012Validator.FORMAT_CHECKER
    return jsonschema.Draft4Validator(
        {"$ref": f"{_OGC.format(part)}{name}.yaml"}, registry=registry, format_checker=checker
    )


def dcat_us_validator(folder, version):
    checker = jsonschema.Draft202012Validator.FORMAT_CHECKER
    if version == "1.1":
        dataset = json.loads((folder / "dcat-us-1.1/non-federal-v1.1/dataset-non-federal.json").read_text())
        for each in dataset["definitions"].values():
            del each["id"]  # Or their own references would be taken as relative to it.
        return jsonschema.Draft4Validator(dataset, registry=Registry(), format_checker=checker)
    schemas = [json.loads(path.read_text()) for path in (folder / "dcat-us-3.0").glob("*.json")]
    registry = Registry().with_resources((each["$id"], Resource(each, DRAFT202012)) for each in schemas)
    catalogue = {"$ref": "https://resources.data.gov/dcat-us/3.0.0/definitions/catalog"}
    return jsonschema.Draft202012Validator(catalogue, registry=registry, format_checker=checker)


def problems(validator, document):
    return [f"{error.json_path}: {error.message}"[:300] for error in validator.iter_errors(document)]
