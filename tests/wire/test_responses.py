from hypothesis import given
from hypothesis import strategies as st

from z3950d.wire import codec, oids
from z3950d.wire.responses import encode_response

counts = st.integers(0, 2**33)
data = st.sampled_from([0, 1, 110, 127, 128, 255, 256, 70_000]).map(bytes)
externals = st.one_of(
    st.builds(codec.octets, st.sampled_from([oids.XML, oids.USMARC, oids.ISITE_SGML, "2.999.0.128"]), data),
    st.builds(codec.external, st.just(oids.SUTRS), st.just("InternationalString"), data),
    data.map(lambda each: codec.octets(oids.XML, each) | {"data-value-descriptor": b"id a"}),
)
entries = st.fixed_dictionaries(
    {"name": st.binary(max_size=200), "record": st.tuples(st.just("retrievalRecord"), externals)}
)
records = st.tuples(st.just("responseRecords"), st.lists(entries, max_size=3))
present = st.fixed_dictionaries(
    {"numberOfRecordsReturned": counts, "nextResultSetPosition": counts, "presentStatus": counts},
    optional={"referenceId": data, "records": records, "otherInfo": st.just([])},
)
search = st.fixed_dictionaries(
    {"resultCount": counts, "searchStatus": st.booleans()}, optional={"resultSetStatus": counts}
)


@given(present, search)
def test_the_bytes_are_those_that_asn1tools_writes(presented, searched):
    for pdu in (("presentResponse", presented), ("searchResponse", presented | searched)):
        assert encode_response(*pdu) == codec.encode("PDU", pdu)
