import pytest
from playwright.sync_api import sync_playwright

from tests.support import program

PAGES = ["/", "/Default?q=water", "/Default?q=zzzz", "/Default/records/shetland-seabirds"]


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=program("chromium"), args=["--disable-background-networking", "--disable-gpu"]
        )


def test_pages_fit_a_phone_and_need_no_other_server(browser, server):
    page, complaints = browser.new_page(viewport={"width": 360, "height": 700}), []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", complaints.append)
    page.on("request", lambda request: request.url.startswith(server.url) or complaints.append(request.url))
    for path in PAGES:
        page.goto(server.url + path)
        if path != "/":
            page.wait_for_selector("#map[data-ready]")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert complaints == []


def test_a_box_drawn_on_the_map_becomes_a_url(browser, server):
    page = browser.new_page()
    page.goto(f"{server.url}/Default?q=peat")
    assert page.locator("#map path").count() == 2
    page.click("#draw")
    area = page.locator("#map").bounding_box()
    page.mouse.move(area["x"] + 60, area["y"] + 5)
    page.mouse.down()
    page.mouse.move(area["x"] + area["width"] - 10, area["y"] + area["height"] / 2, steps=3)
    with page.expect_navigation():
        page.mouse.up()
    assert "north=5" in page.url and page.locator(".hits h2").all_inner_texts() == [
        "Peat depth in the Flow Country"
    ]


def test_by_keyboard_and_without_javascript(browser, server):
    page = browser.new_context(java_script_enabled=False).new_page()
    page.goto(f"{server.url}/Default")
    for _ in range(4):
        page.keyboard.press("Tab")
    page.keyboard.type("flood")
    page.keyboard.press("Tab")
    page.keyboard.type("2020")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    page.focus(".hits h2 a")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    assert page.inner_text("h1") == "Flood outlines of the River Ouse at York"


def test_suggestions_come_while_typing_and_the_map_names_its_towns(browser, server):
    page = browser.new_page()
    page.goto(f"{server.url}/Default/records/birmingham-air-quality")
    page.wait_for_selector(".name.town span:text-is('Birmingham')", state="attached")
    page.type("input[name=q]", "peat de")
    page.wait_for_selector("#suggestions option[value='Peat depth in the Flow Country']", state="attached")
    assert page.locator(".name").count() > 1
