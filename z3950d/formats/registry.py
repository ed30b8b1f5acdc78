"""The list of formats. To add one, write its package or module and name it here."""

from importlib import import_module

from z3950d.formats.declaration import Format

#: In the order in which their schemas are listed.
MODULES = (
    "dublin_core",
    "ngdf",
    "fgdc",
    "iso19139",
    "marc",
    "csw_record",
    "gm03",
    "mods",
    "iso19115_3",
    "arcgis",
    "geoblacklight",
    "features",
    "dcat",
)


def _declared_in(name: str) -> list[Format]:
    module = import_module(f"z3950d.formats.{name}")
    return list(getattr(module, "FORMATS", None) or [module.FORMAT])


ALL_FORMATS = [format for name in MODULES for format in _declared_in(name)]
#: The formats that can be loaded, by name.
FORMATS = {format.name: format for format in ALL_FORMATS if format.reader}
#: The endings of the files that may hold records.
EXTENSIONS = tuple(dict.fromkeys(extension for format in FORMATS.values() for extension in format.extensions))
#: The formats in which any record can be had as a file that is not XML, by each of their writers' names.
FILE_FORMATS = {
    name: format for format in ALL_FORMATS if format.file_writer for name in format.file_writer.names
}
#: The formats whose records depend on the gazetteer.
GAZETTEER_FORMATS = [name for name, format in FORMATS.items() if format.uses_gazetteer]
#: For a message that says what can be read.
XML_LABELS = ", ".join(format.label for format in FORMATS.values() if format.is_xml)
