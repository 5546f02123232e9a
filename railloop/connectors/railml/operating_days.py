"""The days on which a train part of a railML 2 file runs."""

import re
from dataclasses import dataclass, replace
from datetime import date

from railloop.connectors.railml.document import RailmlValues
from railloop.connectors.xml import Element
from railloop.schemas.errors import Faults, refusal

_Span = tuple[date, date]

_ALWAYS: _Span = (date.min, date.max)
_ANY_MONDAY = date(2024, 1, 1)
_MOST_DAYS_SEARCHED = 800


@dataclass(frozen=True, slots=True)
class _Week:
    """An `operatingDay`. Its `deviances` are the days near a holiday, each with whether the train runs."""

    span: _Span
    code: str
    deviances: tuple[tuple[int, bool], ...]

    def runs(self, day: date) -> bool:
        usual = self.code[day.weekday()] == "1"
        on_day = (runs for ordinal, runs in self.deviances if ordinal == day.toordinal())
        return _within(day, self.span) and next(on_day, usual)


@dataclass(frozen=True, slots=True)
class OperatingDays:
    """A bit mask if there is one, else weeks, and special days over both. Without any, every day.

    `offset_days` is added to the times of a part, and does not move its days.
    """

    span: _Span = _ALWAYS
    mask: tuple[date, str] | None = None
    weeks: tuple[_Week, ...] = ()
    special: tuple[tuple[_Span, bool], ...] = ()
    offset_days: int = 0

    def runs(self, day: date) -> bool:
        if not _within(day, self.span):
            return False
        for span, runs in reversed(self.special):
            if _within(day, span):
                return runs
        if self.mask is not None:
            index = (day - self.mask[0]).days
            return 0 <= index < len(self.mask[1]) and self.mask[1][index] == "1"
        if self.weeks:
            return any(week.runs(day) for week in self.weeks)
        return not any(runs for _, runs in self.special)

    @property
    def is_daily(self) -> bool:
        """Whether the file says nothing of the days."""
        return self == OperatingDays(offset_days=self.offset_days)


class OperatingPeriods:
    """The calendar of one file."""

    def __init__(self, root: Element, read: RailmlValues, faults: Faults) -> None:
        self._root, self._read = root, read
        self._years = read.by_id(root.iterfind(".//{*}timetablePeriod"), "timetable period", faults)
        self._elements = read.by_id(root.iterfind(".//{*}operatingPeriod"), "operating period", faults)
        self._periods: dict[str, OperatingDays] = {}
        self.undated: dict[str, None] = {}
        """The periods in use whose days cannot be told."""

    def of_part(self, part: Element) -> OperatingDays:
        reference = part.find("{*}operatingPeriodRef")
        days = OperatingDays()
        spans = [self._span(part)]
        if part.get("timetablePeriodRef") in self._years:
            spans.append(self._span(self._years[part.get("timetablePeriodRef", "")]))
        if reference is not None:
            days = self.named(reference, "ref")
            days = replace(days, special=days.special + self._special(reference))
            spans.append(self._span(reference))
        return replace(days, span=_common(days.span, *spans))

    def named(self, element: Element, attribute: str) -> OperatingDays:
        """The period that an attribute refers to. Extracts of a timetable may leave out all periods."""
        if not self._elements:
            self.undated[element.get(attribute, "")] = None
            return OperatingDays()
        name = self._read.known(element, attribute, self._elements)
        if name not in self._periods:
            self._periods[name] = self._period(self._elements[name])
        return self._periods[name]

    def days_to_search(self, near: date | None = None) -> list[date]:
        """The days from the first date in the calendar, or those around a day, as far as the calendar goes."""
        dates = [
            day.toordinal()
            for name in ("startDate", "endDate", "singleDate")
            for element in self._root.iterfind(f"{{*}}timetable//*[@{name}]")
            if (day := self._read.day(element, name))
        ] or [(near or _ANY_MONDAY).toordinal()]
        centre = min(max(near.toordinal(), min(dates)), max(dates)) if near else min(dates)
        first = max(min(dates), centre - _MOST_DAYS_SEARCHED)
        last = min(max(dates) + 6, centre + _MOST_DAYS_SEARCHED, date.max.toordinal())
        return [date.fromordinal(ordinal) for ordinal in range(first, last + 1)]

    def _period(self, period: Element) -> OperatingDays:
        if period.get("timetablePeriodRef"):
            year = self._years[self._read.known(period, "timetablePeriodRef", self._years)]
        else:
            year = next(iter(self._years.values())) if len(self._years) == 1 else period
        # The mask has a digit for each day of the timetable period, even where the operating period is shorter.
        first = self._read.day(year, "startDate") or self._read.day(period, "startDate")
        mask = (first, self._digits(period, "bitMask", "+")) if first and period.get("bitMask") else None
        holidays = [self._read.day(each, "holidayDate") for each in year.iterfind("{*}holidays/{*}holiday")]
        weeks = tuple(
            self._week(each, [*filter(None, holidays)]) for each in period.iterfind("{*}operatingDay")
        )
        special = self._special(period)
        span = _common(self._span(year), self._span(period))
        if not (mask or weeks or special) and (period.get("bitMask") or self._span(period) == _ALWAYS):
            self.undated[period.get("id", "")] = None
        return OperatingDays(span, mask, weeks, special, self._read.days(period, "dayOffset"))

    def _week(self, week: Element, holidays: list[date]) -> _Week:
        deviances = []
        for deviance in self._read.in_order(week.findall("{*}operatingDayDeviance"), "ranking"):
            code = self._digits(deviance, "operatingCode", "{7}")
            for holiday in holidays:
                offset = self._read.days(deviance, "holidayOffset")
                deviances.append(
                    (holiday.toordinal() + offset, code[(holiday.weekday() + offset) % 7] == "1")
                )
        return _Week(self._span(week), self._digits(week, "operatingCode", "{7}"), tuple(deviances))

    def _special(self, parent: Element) -> tuple[tuple[_Span, bool], ...]:
        special = []
        for each in parent.iterfind("{*}specialService"):
            single = self._read.day(each, "singleDate")
            runs = self._read.known(each, "type", ("include", "exclude")) == "include"
            special.append(((single, single) if single else self._span(each), runs))
        return tuple(special)

    def _span(self, element: Element) -> _Span:
        return self._read.day(element, "startDate") or date.min, self._read.day(
            element, "endDate"
        ) or date.max

    def _digits(self, element: Element, name: str, count: str) -> str:
        text = self._read.text(element, name).strip()
        if not re.fullmatch(f"[01]{count}", text):
            raise refusal(
                self._read.place(element), f"{name}={text!r} is not valid; write 0 or 1 for each day"
            )
        return text


def _within(day: date, span: _Span) -> bool:
    return span[0] <= day <= span[1]


def _common(*spans: _Span) -> _Span:
    return max(first for first, _ in spans), min(last for _, last in spans)
