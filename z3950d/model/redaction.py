"""Keeping the passwords in URLs out of logs, messages and pages."""

import re

# A URL may be the value of another's parameter, and then its punctuation is percent-encoded.
_COLON, _SLASH, _AT = "(?::|%3A)", "(?:/|%2F)", "(?:@|%40)"
_LONGEST_LOGIN = 2048
#: Every repeat has a bound, so that the time taken grows only as the text does.
_LOGIN = re.compile(
    rf"({_COLON}{_SLASH}{_SLASH})(?:"
    rf"(?:(?!{_SLASH})[^\s]){{1,512}}{_AT}"
    # A password may hold a slash or a space that should have been encoded. What follows a colon may also be a port.
    rf"|(?:(?!{_SLASH}|{_COLON})[^\s\[]){{0,128}}{_COLON}(?![0-9]{{1,5}}(?:{_SLASH}|[\s?&#,;:'\"]|$)).{{0,512}}?{_AT}"
    ")",
    re.IGNORECASE,
)
#: A parameter is known to be secret only by the end of its name.
_SECRET_PARAMETER = re.compile(
    r"((?:[?&]|%3F|%26)[\w.-]{0,64}?"
    r"(?:pass|password|passwd|pw|pwd|token|secret|auth|credentials?|sig|signature|(?<!place)(?<!theme)key)"
    r"(?:=|%3D))(?:(?!%26|['\"](?:[\s:\]]|$))[^\s&#])+",
    re.IGNORECASE,
)
#: The values of these parameters of CSW's are meant as URLs, however they are written.
_URL_PARAMETER = re.compile(
    rf"([?&](?:source|responsehandler)=)[^&\s]{{0,{_LONGEST_LOGIN}}}{_AT}", re.IGNORECASE
)


def redacted(text: str) -> str:
    """Return any text without the logins in its URLs, or the values of their secret parameters."""
    text = _URL_PARAMETER.sub(r"\1", text)
    return _SECRET_PARAMETER.sub(r"\1-", _LOGIN.sub(r"\1", text))


def redacted_start(text: str, length: int) -> str:
    """Return the start of a long text, redacted. A login that the cut falls within is left out like any other."""
    return redacted(text[: length + _LONGEST_LOGIN])[:length]


def without_password(url: str) -> str:
    """Return a URL without its user name and password, however long they are, fit to be shown."""
    return redacted(re.sub(r"(?<=://)[^/]*@", "", url))


def for_message(url: str) -> str:
    """Return what can safely be shown of a URL that may be malformed: its scheme, and what follows its last @."""
    if url.startswith("mailto:"):
        return url
    return redacted(re.sub(r"(?s)^([a-zA-Z0-9+]*://)?.*@", r"\1", url))
