import pytest

from tests.protocols.z3950.transcripts import refusal
from tests.support import term
from z3950d.model.errors import Error, Fault, Refused, StoreError
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic

#: Each bib-1 condition, with its meaning in the registry, and the faults that it reports.
BIB_1 = [
    (2, "temporary system error", "UNAVAILABLE STORE_FAILED TOO_MANY_LOGINS"),
    (6, "too many boolean operators", "TOO_MANY_OPERATORS"),
    (7, "too many truncated words", "MASK_TOO_WIDE"),
    (11, "too many characters in the search", "QUERY_TOO_LONG"),
    (13, "present request out of range", "TOO_DEEP"),
    (14, "system error in presenting records", "BAD_RECORD"),
    (23, "combination of databases", "DATABASE_COMBINATION"),
    (30, "result set does not exist", "UNKNOWN_RESULT_SET"),
    (31, "resources exhausted, no results", "TIMED_OUT CANCELLED"),
    (108, "malformed query", "QUERY_SYNTAX"),
    (109, "database unavailable", "NODES_FAILED"),
    (110, "operator", "OPERATOR_MODIFIER"),
    (113, "attribute type", "ATTRIBUTE_TYPE"),
    (114, "use attribute", "INDEX"),
    (117, "relation attribute", "RELATION RELATION_MODIFIER"),
    (118, "structure attribute", "STRUCTURE"),
    (119, "position attribute", "POSITION"),
    (120, "truncation attribute", "TRUNCATION"),
    (121, "attribute set", "ATTRIBUTE_SET"),
    (122, "completeness attribute", "COMPLETENESS"),
    (123, "attribute combination", "COMBINATION"),
    (125, "malformed term", "BAD_TERM EMPTY_TERM"),
    (126, "illegal term value", "TERM_RANGE"),
    (129, "proximity of sets", "PROXIMITY_SETS"),
    (131, "proximity relation", "PROXIMITY_RELATION"),
    (132, "proximity unit", "PROXIMITY_UNIT"),
    (201, "proximity with these attributes", "PROXIMITY"),
    (202, "proximity distance", "PROXIMITY_DISTANCE"),
    (207, "cannot sort according to sequence", "SORT_KEY SORT_VALUE_MISSING"),
    (211, "too many sort keys", "TOO_MANY_SORT_KEYS"),
    (213, "missing data action", "SORT_MISSING_ACTION SORT_MODIFIER"),
    (214, "illegal sort relation", "SORT_DIRECTION"),
    (215, "illegal case value", "SORT_CASE"),
    (218, "package name in use", "NAME_IN_USE"),
    (219, "no such package", "UNKNOWN_ORDER"),
    (222, "not authorised for extended services", "NOT_PERMITTED"),
    (224, "immediate execution failed", "ORDER_STATE"),
    (229, "term type", "TERM_TYPE"),
    (232, "term list", "TERM_LIST"),
    (235, "database does not exist", "UNKNOWN_DATABASE NO_OWN_RECORDS"),
    (236, "access to the database denied", "LOGIN_NEEDED"),
    (245, "restriction operand", "SET_OPERAND"),
    (246, "complex attribute value", "ATTRIBUTE_VALUE"),
    (1008, "missing mandatory parameter", "ORDER_INCOMPLETE"),
    (1011, "bad user id or password", "BAD_LOGIN"),
    (1066, "unknown schema", "SCHEMA"),
]


@pytest.fixture
def told(maps, monkeypatch):
    """Gives what an origin is told when its search fails with an error."""

    def search(error):
        def fail(*arguments, **options):
            raise error

        monkeypatch.setattr(maps.site, "catalogue", fail)
        return refusal(maps.origin().search(term("map")))

    return search


def test_every_fault_is_reported_with_its_bib_1_condition(told):
    wanted = {Fault[name]: condition for condition, _, names in BIB_1 for name in names.split()}
    assert {fault: told(Refused(fault))[0] for fault in Fault} == wanted


@pytest.mark.parametrize(
    ("error", "diagnostic"),
    [
        (Refused(Fault.INDEX, "9"), (114, "9")),
        (Refused(Fault.INDEX), (114, "unsupported index")),
        (Refused(Fault.SORT_VALUE_MISSING, "title"), (207, "a record has no value to sort on: title")),
        (StoreError("/srv/data is full"), (2, "the catalogue's store failed; see the server's log")),
        (Error("odd"), (100, "odd")),
        (Bib1Diagnostic(5, "é\n~ "), (5, "\\xe9?~ ")),
        (Bib1Diagnostic(5, "x" * 501), (5, "x" * 500)),
        (Bib1Diagnostic(5, 10**30), (5, "a very large number")),
        (Bib1Diagnostic(5), (5, "")),
    ],
)
def test_addinfo_is_short_plain_and_fit_for_a_client(told, error, diagnostic):
    assert told(error) == diagnostic


def test_only_a_fault_of_ours_is_logged_with_its_traceback(told, caplog):
    told(Refused(Fault.INDEX))
    assert told(KeyError("secret")) == (1, "see the server's log")
    assert [(each.getMessage(), each.exc_info[0]) for each in caplog.records] == [
        ("A searchRequest failed", KeyError)
    ]
