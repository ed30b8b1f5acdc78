from urllib.parse import quote

import pytest

from z3950d.model.redaction import redacted, redacted_start, without_password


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
        redacted(f"GET /csw?Source={quote(url, safe='')}&x=1")
        == "GET /csw?Source=http%3A%2F%2Fhost%3A81%2Fa&x=1"
    )


@pytest.mark.parametrize("name", ["password", "x-password", "api_key", "access_token"])
def test_a_secret_parameter_is_left_out(name):
    url = f"http://host/a?{name}=s3cret&b=1"
    assert without_password(url) == f"http://host/a?{name}=-&b=1"
    assert redacted(quote(url, safe="")) == quote(without_password(url), safe="")


@pytest.mark.parametrize(
    "text",
    [
        "http://host:81/a?to=ann@example.org",
        "http://[::1]:81/@a",
        "z3950://host:210: mail ann@example.org",
        "/Default?query=token",
    ],
)
def test_other_text_is_left_alone(text):
    assert redacted(text) == text


def test_no_cut_shows_the_start_of_a_password():
    text = "see http://ann:s3cret@host/"
    assert [redacted_start(text, length) for length in range(30)] == [
        "see http://host/"[:length] for length in range(30)
    ]
