import pytest

from tests.support import EXAMPLES
from z3950d.api import Catalogue, Error


def test_embedding_a_catalogue(tmp_path):
    (tmp_path / "bad.xml").write_text("<a>")
    with Catalogue(tmp_path / "data", database="maps") as catalogue:
        loaded = catalogue.load(EXAMPLES, str(tmp_path / "bad.xml"))
        assert (loaded.added, loaded.replaced, loaded.unchanged, len(loaded.refused)) == (32, 0, 0, 1)
        results = catalogue.search(cql="birmingham sortBy dc.title")
        (record,) = results
        assert len(results) == 1 and record == catalogue.get(id="birmingham-air-quality")
        assert (record.format, record.title, record.periods, record.keywords[0]) == (
            "ngdf",
            "Air quality in Birmingham",
            ("2018-01-01/2018-12-31",),
            "air quality",
        )
        assert record.abstract.startswith("Yearly") and record.boxes[0][0] == pytest.approx(-2.03, abs=0.01)
        assert record.xml() == (EXAMPLES / f"{record.id}.xml").read_bytes() and b"MD_Metadata" in record.xml(
            schema="iso19139"
        )
        catalogue.delete(record.id)
        assert catalogue.get(record.id) is None
        with pytest.raises(Error, match="unsupported index"):
            catalogue.search("nothing = x")
