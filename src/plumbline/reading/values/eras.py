"""Years that are counted from another start, rewritten in the common era."""

import re
import unicodedata

MINGUO_OFFSET, BUDDHIST_OFFSET = 1911, -543
# Each by its name and its initial, with the year before its first.
JAPANESE_OFFSETS = {
    name: offset
    for names, offset in (("明治 m", 1867), ("大正 t", 1911), ("昭和 s", 1925), ("平成 h", 1988), ("令和 r", 2018))
    for name in names.split()
}
AFTER_YEAR = r"(?:年|-?(?P<quarter>q[1-4])|[-/.年](?P<month>\d\d?)(?:月|[-/.月](?P<day>\d\d?)日?)?)?"
MINGUO = (
    re.compile(rf"(?:民國)?(?P<year>[01]?\d?\d){AFTER_YEAR}"),
    # A year and a month, perhaps with the day from another column; or all three.
    re.compile(r"(?P<year>[01]?\d\d)(?P<month>0\d|1[0-2])(?:-(?P<day>\d\d?))?"),
    re.compile(r"(?P<year>[01]?\d\d)(?P<month>0\d|1[0-2])(?P<day>\d\d)"),
)
JAPANESE = re.compile(rf"(?P<era>{'|'.join(JAPANESE_OFFSETS)})(?P<year>元|\d\d?){AFTER_YEAR}")
BUDDHIST_YEAR = re.compile(r"(?<!\d)2[3-6]\d\d(?=(?:\d\d){0,2}(?!\d))")


def in_common_era(value: str, era: str, year_alone: bool) -> str:
    """Text for the usual parsers. It is empty, and so unreadable, if the value is not of that era."""
    text = unicodedata.normalize("NFKC", value).lower().lstrip("'")
    if era == "buddhist":
        if not (match := BUDDHIST_YEAR.search(text)):
            return ""
        year = str(int(match[0]) + BUDDHIST_OFFSET)
        return year if year_alone else text[: match.start()] + year + text[match.end() :]
    text = "".join(text.split()).removesuffix(".0")
    forms = MINGUO if era == "minguo" else (JAPANESE,)
    if not (match := next(filter(None, (form.fullmatch(text) for form in forms)), None)):
        return ""
    parts = match.groupdict()
    count = 1 if parts["year"] == "元" else int(parts["year"])
    # No era has a year 0, which stands for an unknown year.
    year = str(count and count + (MINGUO_OFFSET if era == "minguo" else JAPANESE_OFFSETS[parts["era"]]))
    rest = (parts.get("quarter"), parts["month"], parts["day"])
    return year if year_alone else "-".join([year, *filter(None, rest)])
