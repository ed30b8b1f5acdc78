"""The other ways of writing an ISBN or a Library of Congress control number, without hyphens."""

import re


def other_isbns(written: str) -> list[str]:
    """Return the ISBN of thirteen digits for one of ten, and the reverse."""
    number = re.sub(r"[\W_]", "", written)
    if re.fullmatch(r"\d{9}[\dxX]", number, re.ASCII):
        body = f"978{number[:9]}"
        total = sum(int(digit) * (3 if place % 2 else 1) for place, digit in enumerate(body))
        return [f"{body}{-total % 10}"]
    if re.fullmatch(r"978\d{10}", number, re.ASCII):
        body = number[3:12]
        total = sum(int(digit) * (10 - place) for place, digit in enumerate(body))
        return [body + "0123456789X"[-total % 11]]
    return []


def other_lccns(written: str) -> list[str]:
    """Return a control number with its serial number padded to six digits, and as it is printed: 85-12345."""
    number = written.partition("/")[0].replace(" ", "")
    match = re.fullmatch(r"([a-z]*\d{2}(?:\d{2})?)(?:-(\d{1,6})|(\d{6}))", number, re.ASCII)
    if not match:
        return []
    serial = int(match[2] or match[3])
    return sorted({f"{match[1]}{serial:06d}", f"{match[1]}{serial}"} - {number})
