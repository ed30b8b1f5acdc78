"""What ISO 19115's legal constraints mean, in each of its encodings."""

from collections.abc import Sequence

from z3950d.formats.draft import Draft

#: This code only says that the constraint is in the text beside it.
OTHER = "otherRestrictions"


def add_legal_constraints(
    draft: Draft,
    on_access: Sequence[str],
    on_use: Sequence[str],
    others: Sequence[str],
    limitations: Sequence[str],
) -> None:
    """Add one MD_LegalConstraints: its two lists of codes, its other constraints and its limitations on use.

    The other constraints are of the kind whose codes they stand beside. Beside useConstraints, they are the licence.
    """
    is_about_access = OTHER in on_access or not on_use
    is_about_use = bool(on_use) and (OTHER in on_use or not is_about_access)
    texts = {
        "accconst": list(others) if is_about_access else [],
        "useconst": [*limitations, *(others if is_about_use else ())],
    }
    for field, codes in (("accconst", on_access), ("useconst", on_use)):
        for text in texts[field]:
            draft.add(field, text)
        for code in codes:
            if code == OTHER and (others or texts[field]):
                draft.unshown[field].append(code)
            else:
                draft.add(field, code)
    draft.unshown["othconst"] += others
