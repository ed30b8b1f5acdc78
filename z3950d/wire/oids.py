"""Object identifiers from the Z39.50 registry."""

_Z = "1.2.840.10003"

BIB_1, EXP_1, EXT_1, GEO = f"{_Z}.3.1", f"{_Z}.3.2", f"{_Z}.3.3", f"{_Z}.3.9"

BIB_1_DIAGNOSTICS, DIAG_1 = f"{_Z}.4.1", f"{_Z}.4.2"

USMARC = f"{_Z}.5.10"
EXPLAIN = f"{_Z}.5.100"
SUTRS = f"{_Z}.5.101"
GRS_1 = f"{_Z}.5.105"
TASK_PACKAGE = f"{_Z}.5.106"
HTML, SGML, XML, APPLICATION_XML = f"{_Z}.5.109.3", f"{_Z}.5.109.9", f"{_Z}.5.109.10", f"{_Z}.5.109.11"
# What Isite's gateways ask for.
OLD_HTML, ISITE_HTML, ISITE_SGML = f"{_Z}.5.108", f"{_Z}.5.1000.34.1", f"{_Z}.5.1000.34.2"

RESOURCE_1, RESOURCE_2 = f"{_Z}.7.1", f"{_Z}.7.2"
ITEM_ORDER = f"{_Z}.9.4"
USER_INFO_1 = f"{_Z}.10.3"
#: YAZ's list of facets.
FACETS = f"{_Z}.10.1000.81.5"
GEO_SCHEMA = f"{_Z}.13.4"
NEGOTIATION_3, NEGOTIATION_4 = f"{_Z}.15.3", f"{_Z}.15.4"
#: YAZ's way of proposing a character set by its name.
CHARSET_NAME = f"{_Z}.15.1000.81.1"
CQL = f"{_Z}.16.2"

UTF_8 = "1.0.10646.1.0.8"
