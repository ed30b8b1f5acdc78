"""The fidelity benchmark's targets, on a sample of the published records."""

from collections import Counter

import pytest

from benchmarks.fidelity.__main__ import published_records
from benchmarks.fidelity.measure import measure
from tests.support import shared_archive


@pytest.mark.slow
def test_99_in_100_values_survive_and_every_output_is_valid(real, tmp_path):
    shared_archive("more-formats")
    totals = Counter()
    faults = []
    for path in published_records(tmp_path, step=40):
        outcome = measure(path, real("schemas"))
        faults += outcome.faults
        for (_, target, _, fate), count in outcome.counts.items():
            totals[target, fate] += count
    targets = {target for target, _ in totals}
    assert [line for line in faults if " is invalid" in line] == []
    assert len(targets) == 10 and all(
        totals[target, "kept"] >= 99 * totals[target, "lost"] for target in targets
    ), faults
