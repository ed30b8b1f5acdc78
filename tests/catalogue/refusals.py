import pytest

from z3950d.model.errors import Refused


def refusal(function, *arguments, **options):
    """Return the fault and the detail with which a call is refused."""
    with pytest.raises(Refused) as caught:
        function(*arguments, **options)
    return caught.value.fault, caught.value.detail
