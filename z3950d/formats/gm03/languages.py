"""GM03's codes for languages, which are those of ISO 639 as it was in 1988."""

from z3950d.formats.language_codes import two_letters

_LISTED = """
    aa ab af am ar as ay az ba be bg bh bi bn bo br ca co cs cy da de dz el en eo es et eu fa fi fj fo fr fy ga gd gl
    gn gu ha hi hr hu hy ia ie ik in is it iw ja ji jw ka kk kl km kn ko ks ku ky la ln lo lt lv mg mi mk ml mn mo mr
    ms mt my na ne nl no oc om or pa pl ps pt qu rm rn ro ru rw sa sd sg sh si sk sl sm sn so sq sr ss st su sv sw ta
    te tg th ti tk tl tn to tr ts tt tw uk ur uz vi vo wo xh yo zh zu
"""
#: Today's codes for the languages whose code has changed since.
_CURRENT = {"iw": "he", "in": "id", "ji": "yi", "jw": "jv"}
_OLD = {current: old for old, current in _CURRENT.items()} | {"nb": "no", "nn": "no"}
#: These are reserved words in INTERLIS, and so take an underscore.
_RESERVED = ("as", "in", "no", "or", "to")


def write_language(text: str) -> str:
    """Return GM03's code for a language, or "" if it has none."""
    code = two_letters(text)
    code = _OLD.get(code, code)
    if code not in _LISTED.split():
        return ""
    return f"{code}_" if code in _RESERVED else code


def read_language(code: str) -> str:
    """Return today's two-letter code for one of GM03's."""
    return two_letters(_CURRENT.get(code.rstrip("_"), code))
