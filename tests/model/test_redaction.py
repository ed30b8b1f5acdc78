from urllib.parse import quote

import pytest

from z3950d.model.redaction import for_message, redacted, redacted_start, without_password


@pytest.mark.parametrize(
    "login",
    [
        "ann:s3cret",
        "s3cret",
        "ann@x.org:s3cret",
        "ann:a@b@s3cret",
        "ann:a/s3cret",
        "ann:a s3cret",
        "ann:1#s3cret",
    ],
)
def test_a_login_is_left_out_however_it_is_written(login):
    url = f"http://{login}@host:81/a"
    assert without_password(url) == "http://host:81/a"
    assert redacted(f"cannot reach {url!r}") == "cannot reach 'http://host:81/a'"
    assert (
        redacted(f"GET /page?url={quote(url, safe='')}&x=1") == "GET /page?url=http%3A%2F%2Fhost%3A81%2Fa&x=1"
    )


@pytest.mark.parametrize(
    "name",
    [
        "password",
        "x-password",
        "api_key",
        "access_token",
        "x-pass",
        "wskey",
        "x-info-2-auth1.0-authenticationToken",
    ],
)
def test_a_secret_parameter_is_left_out(name):
    url = f"http://host/a?{name}=s3'cret&b=1"
    assert without_password(url) == f"http://host/a?{name}=-&b=1"
    assert redacted(quote(url, safe="")) == quote(without_password(url), safe="")


@pytest.mark.parametrize(
    "text",
    [
        "http://host:81/a?to=ann@example.org",
        "http://[::1]:81/@a",
        "z3950://host:210: mail ann@example.org",
        "/Default?query=token&placekey=Fife&sortKeys=a&author=b",
    ],
)
def test_other_text_is_left_alone(text):
    assert redacted(text) == text


def test_no_cut_shows_the_start_of_a_password():
    text = "see http://ann:s3cret@host/"
    assert [redacted_start(text, length) for length in range(30)] == [
        "see http://host/"[:length] for length in range(30)
    ]


@pytest.mark.parametrize("start", ["http://u:12/s3cret", "http://u:a@b/s3cret", "u:s3cret"])
def test_a_malformed_url_is_shown_only_from_its_last_at_sign(start):
    assert for_message(f"{start}@host/a").removeprefix("http://") == "host/a"
    assert (
        redacted(f"GET /csw?Source={quote(start + '@host', safe='')}&a=b@c") == "GET /csw?Source=host&a=b@c"
    )
