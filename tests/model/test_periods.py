import calendar

import pytest

from z3950d.model.period import NEVER, AmbiguousDate, Date, Period, is_open_end, parse_duration, parse_period


@pytest.mark.parametrize(
    ("date", "first", "last", "iso", "compact"),
    [
        (Date(1999), 19990101, 19991231, "1999", "1999"),
        (Date(1999, 4), 19990401, 19990430, "1999-04", "199904"),
        (Date(1999, 4, 5), 19990405, 19990405, "1999-04-05", "19990405"),
        (Date(1), 10101, 11231, "0001", "0001"),
        (Date(0), 101, 1231, "-0001", "bc0001"),
        (Date(-43, 3, 15), -429685, -429685, "-0044-03-15", "bc00440315"),
    ],
)
def test_a_date_has_its_days_and_its_written_forms(date, first, last, iso, compact):
    assert (date.first, date.last, date.iso(), date.compact()) == (first, last, iso, compact)
    assert parse_period(iso) == parse_period(compact) == Period(date, date)
    assert Date.of(last).first == last and Date.of(first) == (date.year, date.month or 1, date.day or 1)


@pytest.mark.parametrize("year", [1900, 2000, 2023])
def test_each_month_has_its_days(year):
    for month in range(1, 13):
        days = calendar.monthrange(year, month)[1]
        assert Date(year, month).last % 100 == parse_period(f"{year}-{month}-{days}").start.day == days
        with pytest.raises(ValueError):
            parse_period(f"{year}-{month}-{days + 1}")


def test_a_month_is_known_by_its_name_and_its_first_three_or_four_letters():
    for month in range(1, 13):
        name = calendar.month_name[month]
        assert {parse_period(f"{each} 2000").start for each in (name, name[:3], name[:4])} == {
            Date(2000, month)
        }


@pytest.mark.parametrize(
    ("text", "shown", "iso", "first", "last"),
    [
        ("1990", "1990", "1990", 19900101, 19901231),
        ("1990 to 199502", "1990 to 1995-02", "1990/1995-02", 19900101, 19950228),
        ("1990 – now", "1990 to present", "1990/..", 19900101, 999_999_999),
    ],
)
def test_a_period_has_its_days_and_its_written_forms(text, shown, iso, first, last):
    period = parse_period(text)
    assert (str(period), period.iso(), period.first, period.last) == (shown, iso, first, last)


def test_never_is_after_every_date_and_before_the_end_of_an_open_period():
    assert Date(9999).last < NEVER.first <= NEVER.last < parse_period("2000/..").last


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("12/13/2016", "2016-12-13"),
        ("13.12.2016 09:30", "2016-12-13"),
        ("3-3-2016", "2016-03-03"),
        ("1st Sept. 2016", "2016-09-01"),
        ("Mar. 22nd 2016", "2016-03-22"),
        ("20160102T0930", "2016-01-02"),
        ("-0044-03", "-0044-03"),
        ("9998", "9998"),
        ("20160102/20160102", "2016-01-02"),
        ("2016-06/2016", "2016-06/2016"),
        ("2016-01-02T09:30:00." + "0" * 60, "2016-01-02"),
    ],
)
def test_more_ways_to_write_a_date(text, meant):
    assert parse_period(text).iso() == meant


@pytest.mark.parametrize(
    "text",
    [
        "201600",
        "201613",
        "Smarch 2016",
        "13/13/2016",
        "2016-01/02",
        "٢٠١٦",
        "soon/..",
        "2016-01-02T09:30:00." + "0" * 61,
    ],
)
def test_more_that_is_not_a_date(text):
    with pytest.raises(ValueError) as caught:
        parse_period(text)
    assert type(caught.value) is ValueError


@pytest.mark.parametrize("text", ["12/01/2016", "01/12/2016"])
def test_twelve_could_be_a_day_or_a_month(text):
    with pytest.raises(AmbiguousDate):
        parse_period(text)


def test_day_first_holds_for_both_ends_and_is_never_turned_round():
    assert parse_period("01/02/2016 to 03/04/2016", day_first=True).iso() == "2016-02-01/2016-04-03"
    with pytest.raises(ValueError):
        parse_period("12/13/2016", day_first=True)


def test_the_words_for_no_end():
    assert all(map(is_open_end, ["Present", "ongoing", "[now]", "current?", "..", "9999-12-31"]))
    assert not any(map(is_open_end, ["soon", "1999"]))


@pytest.mark.parametrize(
    ("text", "meant"),
    [("P2Y3M", (27, 0)), (" p2w1d ", (0, 15 * 86400)), ("PT2H3M4.5S", (0, 7384.5)), ("P0D", (0, 0))],
)
def test_a_duration_is_months_and_seconds(text, meant):
    assert parse_duration(text) == meant


@pytest.mark.parametrize("text", ["P", "P1DT", "1D", "P1H", "P10000Y", "P٣D"])
def test_what_is_not_a_duration(text):
    with pytest.raises(ValueError):
        parse_duration(text)
