"""Writing one e-mail, and handing it to an SMTP server."""

import base64
import hmac
import re
import smtplib
import ssl
from contextlib import suppress
from datetime import datetime
from email import policy
from email.header import Header
from email.message import EmailMessage
from email.utils import format_datetime, parseaddr
from typing import NamedTuple

from z3950d.model.settings import SmtpSettings

_SMTP_SECONDS = 20
_LONGEST_ADDRESS = 254
_ATOM = r"[\w!#$%&'*+/=?^`{|}~-]+"
#: RFC 5322's dot-atom on each side.
_ADDRESS = re.compile(rf"{_ATOM}(\.{_ATOM})*@[\w-]+(\.[\w-]+)*", re.ASCII)
#: Begins an encoded word (RFC 2047), which mail programs turn into other text.
_ENCODED_WORD = "=?"
#: Every message is 7-bit, so any server may be given it, whether or not it offers 8BITMIME.
_POLICY = policy.SMTP.clone(cte_type="7bit", refold_source="none")
_PLAIN_TEXT = re.compile(r"[\t\n -~]*")
_AUTHENTICATED, _GO_ON = 235, 334


class Mail(NamedTuple):
    """A message to one person."""

    id: str
    recipient: str
    subject: str
    body: str
    created: datetime


class Undeliverable(Exception):
    """A message would fail in the same way however often it was sent."""


def is_address(text: str) -> bool:
    """Return whether the text is one plain e-mail address, which every mail program will read as it stands."""
    return len(text) <= _LONGEST_ADDRESS and _ENCODED_WORD not in text and bool(_ADDRESS.fullmatch(text))


def _as_bytes(mail: Mail, sender: str) -> bytes:
    address = parseaddr(sender)[1]
    message = EmailMessage(_POLICY.clone(utf8=not address.isascii()))
    message["From"] = sender
    # These two are set raw, since the library would decode whatever in them looks like an encoded word.
    message.set_raw("To", mail.recipient)
    subject = " ".join(mail.subject.split())
    is_plain = _PLAIN_TEXT.fullmatch(subject) and _ENCODED_WORD not in subject and len(subject) < 900
    message.set_raw(
        "Subject", subject if is_plain else Header(subject, "utf-8", header_name="Subject").encode()
    )
    message["Date"] = format_datetime(mail.created)
    # The same on every attempt, so that a copy sent twice after a crash is recognised as one.
    message["Message-ID"] = f"<{mail.id}@{address.rpartition('@')[2]}>"
    message["Auto-Submitted"] = "auto-generated"
    message.set_content(mail.body, cte=None if _PLAIN_TEXT.fullmatch(mail.body) else "quoted-printable")
    return message.as_bytes()


def _encoded(text: str) -> str:
    return base64.b64encode(text.encode()).decode()


def _log_in(smtp: smtplib.SMTP, user: str, password: str) -> None:
    """Log in by a method that the server offers. smtplib can send only ASCII, where RFC 4616 has UTF-8."""
    if (user + password).isascii():
        smtp.login(user, password)
        return
    smtp.ehlo_or_helo_if_needed()
    offered = smtp.esmtp_features.get("auth", "").upper().split()
    if "PLAIN" in offered:
        code, reply = smtp.docmd("AUTH PLAIN", _encoded(f"\0{user}\0{password}"))
    elif "LOGIN" in offered:
        code, reply = smtp.docmd("AUTH LOGIN")
        for answer in (user, password):
            if code == _GO_ON:
                code, reply = smtp.docmd(_encoded(answer))
    elif "CRAM-MD5" in offered:
        code, reply = smtp.docmd("AUTH CRAM-MD5")
        if code == _GO_ON:
            digest = hmac.digest(password.encode(), base64.b64decode(reply), "md5").hex()
            code, reply = smtp.docmd(_encoded(f"{user} {digest}"))
    else:
        raise smtplib.SMTPNotSupportedError("the server offers no login by PLAIN, LOGIN or CRAM-MD5")
    if code != _AUTHENTICATED:
        raise smtplib.SMTPAuthenticationError(code, reply)


def _connect(settings: SmtpSettings) -> smtplib.SMTP:
    if settings.security == "tls":
        return smtplib.SMTP_SSL(
            settings.host, settings.port, timeout=_SMTP_SECONDS, context=ssl.create_default_context()
        )
    return smtplib.SMTP(settings.host, settings.port, timeout=_SMTP_SECONDS)


def _is_permanent(error: OSError) -> bool:
    """Return whether the server has refused the recipient or the text for good, with a 5xx reply (RFC 5321 4.2.1)."""
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        return all(code >= 500 for code, _ in error.recipients.values())
    return isinstance(error, smtplib.SMTPDataError) and error.smtp_code >= 500


def send(mail: Mail, settings: SmtpSettings) -> None:
    """Send a message to exactly its recipient. Raises Undeliverable, or OSError if it is worth another try."""
    if not is_address(mail.recipient):  # An earlier release let more through.
        raise Undeliverable(f"{mail.recipient!r} is not a plain e-mail address")
    sender = parseaddr(settings.sender)[1]
    data = _as_bytes(mail, settings.sender)
    smtp = _connect(settings)
    try:
        if settings.security == "starttls":
            smtp.starttls(context=ssl.create_default_context())
        if settings.user:
            _log_in(smtp, settings.user, settings.password)
        smtp.sendmail(sender, [mail.recipient], data, [] if sender.isascii() else ["SMTPUTF8"])
        with suppress(OSError):  # It has been accepted, however the dialogue ends.
            smtp.quit()
    except OSError as error:
        if _is_permanent(error):
            raise Undeliverable(str(error)) from None
        raise
    finally:
        smtp.close()
