"""Numbers and dates as each language types and reads them."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.text import dates, digits
from core.text.language import speaking

CODES = ("en", "ko", "th", "id")
EVERYWHERE = {
    "2,5": 2.5,
    "2.5": 2.5,
    "๒.๕": 2.5,
    "１２": 12,
    " 1 500 ": 1500,
    "1.234,5": 1234.5,
    "1,234.5": 1234.5,
    "1.000.000": 1e6,
    "0,125": 0.125,
    "1234,567": 1234.567,
    "−3": -3,
    "": None,
}


@pytest.mark.parametrize("code", CODES)
def test_what_can_mean_one_number_is_that_number_in_every_language(code):
    with speaking(code):
        assert {text: digits.typed_number(text) for text in EVERYWHERE} == EVERYWHERE
        for text in ("1,2,3", "2 5", "12 kg", "nan", "1e999", "1.2.3"):
            assert digits.typed_number(text) == text


@pytest.mark.parametrize("code", CODES)
def test_three_digits_after_a_mark_are_read_as_the_language_writes_them(code):
    with speaking(code):
        assert [digits.typed_number(text) for text in ("1.500", "1,500")] == (
            [1500, 1.5] if code == "id" else [1.5, 1500]
        )


@given(st.sampled_from(CODES), st.decimals(0, 10**9, places=3))
def test_a_number_in_a_field_is_read_back_as_it_was(code, value):
    with speaking(code):
        assert digits.typed_number(digits.for_typing(float(value))) == float(value)


@pytest.mark.parametrize(
    ("code", "written"),
    [
        ("en", ("1,234.57", "1.5 t", "5 March 2026")),
        ("ko", ("1,234.57", "1.5 t", "2026년 3월 5일")),
        ("th", ("1,234.57", "1.5 t", "5 มีนาคม ค.ศ. 2026")),
        ("id", ("1.234,57", "1,5 t", "5 Maret 2026")),
    ],
)
def test_numbers_and_dates_are_written_in_the_language(code, written):
    with speaking(code):
        assert (digits.exact(1234.567), digits.mass(1500), dates.day(date(2026, 3, 5))) == written
