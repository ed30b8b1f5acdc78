import base64
from email.message import EmailMessage

import pytest
from hypothesis import given
from hypothesis import strategies as st

from z3950d.model import limits
from z3950d.model.errors import Error
from z3950d.wire.multipart import read_parts

TYPE = "multipart/related; boundary=edge"


def body(*parts):
    return b"".join(b"--edge\r\n" + each + b"\r\n" for each in parts) + b"--edge--\r\n"


@given(
    st.lists(
        st.lists(st.sampled_from([b"\r\n", b"\n", b"--", b"-edg", b"\0", b"\xff", b" "])).map(b"".join),
        min_size=1,
        max_size=4,
    )
)
def test_bytes_come_through_unchanged(contents):
    sent = body(*(b"Content-ID: <%d>\r\n\r\n" % number + each for number, each in enumerate(contents)))
    assert [each.data for each in read_parts(TYPE, sent)] == contents


def test_a_message_that_the_standard_library_wrote():
    message = EmailMessage()
    message.set_content("é = 1\n", cte="quoted-printable")
    message.add_related(bytes(range(256)), "image", "png", cid="<picture>")
    data = message.as_bytes().partition(b"\n\n")[2]
    text, picture = read_parts(message["Content-Type"], data)
    assert text.data.decode().strip() == "é = 1"
    assert (picture.data, picture.media_type) == (bytes(range(256)), "image/png")
    assert "picture" in picture.names


def test_the_part_to_start_with_comes_first():
    sent = body(
        b"Content-ID: <a>\r\n\r\nA",
        b"Content-ID: <b>\r\nContent-Transfer-Encoding: base64\r\n\r\n" + base64.b64encode(b"B"),
    )
    assert [each.data for each in read_parts(TYPE + '; start="<b>"', sent)] == [b"B", b"A"]


@pytest.mark.parametrize(
    ("content_type", "sent", "cause"),
    [
        ("multipart/related", body(b"\r\nA"), "boundary"),
        (TYPE, body(b"\r\nA")[:-12], "last boundary"),
        (TYPE, b"--edge--\r\n", "no parts"),
        (TYPE + "; start=absent", body(b"\r\nA"), "absent"),
        (TYPE, body(b"Content-Transfer-Encoding: rot13\r\n\r\nA"), "rot13"),
        (TYPE, body(b"X: " + b"x" * limits.MULTIPART_HEADER_BYTES + b"\r\n\r\nA"), "headers"),
        (TYPE, body(*[b"\r\nA"] * (limits.MULTIPART_PARTS + 1)), "parts"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_a_bad_body_is_refused_with_its_cause(content_type, sent, cause):
    with pytest.raises(Error, match=cause):
        read_parts(content_type, sent)
