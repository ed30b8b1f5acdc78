import pytest

from z3950d.wire.http import Request, Response, TooManyParameters, parse_form, text_response, xml_response


def test_a_form_is_utf_8_or_else_latin_1():
    assert parse_form(b"a=%C3%A9&%E9=\xe9+b&c=") == [("a", "é"), ("é", "é b"), ("c", "")]


def test_a_form_may_have_a_thousand_parameters():
    assert len(parse_form(b"&".join([b"a=1"] * 1000))) == 1000
    with pytest.raises(TooManyParameters, match="at most 1000"):
        parse_form(b"&".join([b"a=1"] * 1001))


def test_a_requests_parameters_and_links():
    request = Request("GET", [], [("a", "1"), ("a", "2")], base_url="http://host")
    assert [request.get("a"), request.get("A"), request.get("b", "x")] == ["1", "", "x"]
    assert request.url("a/b", "c d") == "http://host/a%2Fb/c%20d"


@pytest.mark.parametrize(("names", "wanted"), [(["WSDL"], True), (["wsdl", "a"], False), ([], False)])
def test_only_a_bare_wsdl_asks_for_the_description(names, wanted):
    assert Request("GET", [], [(name, "") for name in names]).wants_wsdl is wanted


@pytest.mark.parametrize(
    ("accept", "wanted"),
    [
        ("text/html", True),
        ("text/html;q=0.1", True),
        ("text/html;q=0", False),
        ("text/htmlx", False),
        ("*/*", False),
        ("text/html;level=1, Text/XML; q=0.9", True),
        ("text/html, text/xml;q=high, application/xml;q=0.9", True),
        ("text/xml;q=high, text/html", True),
        ("text/html, text/xml;q=1", False),
        ("text/html, Application/XML", False),
        ("text/html, application/sru+xml", False),
        ("text/html, *; q=.2", False),
        ("text/html, image/gif", False),
        ("text/html, image/gif, application/xhtml+xml", True),
    ],
)
def test_a_page_is_for_those_who_prefer_html(accept, wanted):
    assert Request("GET", [], headers={"accept": accept}).wants_page is wanted


@pytest.mark.parametrize(
    ("method", "parameters", "accept", "wanted"),
    [
        ("POST", {}, "text/html", False),
        ("GET", {"stylesheet": "a.xsl"}, "text/html", False),
        ("GET", {"httpAccept": "text/html"}, "text/xml", True),
        ("GET", {"httpAccept": "text/html,application/sru xml"}, "text/html", False),
    ],
)
def test_the_method_and_parameters_outrank_the_accept_header(method, parameters, accept, wanted):
    assert Request(method, [], list(parameters.items()), {"accept": accept}).wants_page is wanted


def test_responses():
    declared = b'<?xml version="1.0" encoding="UTF-8"?>\n<a/>'
    assert xml_response("<a/>") == Response(declared) == Response(declared, "text/xml; charset=utf-8", 200)
    assert xml_response("<a/>", 400).status == 400
    assert text_response(405, "é\ud800", Allow="GET") == Response(
        "é?\n".encode(), "text/plain; charset=utf-8", 405, {"Allow": "GET"}
    )
