"""Dates as documents write them."""

from datetime import date

# Not the system's names, which follow its language.
_MONTHS = "January February March April May June July August September October November December"


def written_date(day: date) -> str:
    return f"{day.day} {_MONTHS.split()[day.month - 1]} {day.year}"


def today() -> str:
    return written_date(date.today())
