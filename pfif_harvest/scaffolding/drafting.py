"""The text of a new source's file, from its shape."""

import re
from collections.abc import Mapping
from contextlib import closing
from urllib.parse import urlsplit

from adapters import Adapter, Row
from adapters.batch import Batch, ColumnError
from adapters.columns.declarations import Declarations
from adapters.columns.plan import SECOND_SPELLING, Plan
from adapters.normalizers.dates import looks_like_date
from adapters.row import URL_ID
from adapters.statuses.lists import list_status
from adapters.vocabulary import LANGUAGES, phrase
from adapters.vocabulary.detection import likeliest_language
from pfif_harvest.scaffolding.shape import Code, Shape
from pfif_harvest.scaffolding.writing import assignment, comment, quoted
from pfif_out.model.times import system_clock

# Roles that are left to recognition, as declaring them would add lines and no safety.
_UNDECLARED = {"key", "serial", "flag", "keep", *SECOND_SPELLING.values()}


def _locale(shape: Shape, given: Mapping[str, str]) -> dict[str, str]:
    locale = {name: value for name, value in given.items() if value}
    language, _, region = shape.language.replace("_", "-").partition("-")
    guessed = likeliest_language([name for row in shape.rows[:20] for name in row])
    # Many sites keep their template's lang="en" whatever they are written in.
    language = (
        language.lower() if language.lower() in LANGUAGES and (language.lower() != "en" or guessed == "en") else guessed
    )
    if shape.rows and "language" not in locale and language != "en":
        locale = {"language": language, **locale}
        shape.unsure.append(f"The language was taken to be {language}.")
    if (
        "region" not in locale
        and re.fullmatch("[A-Z]{2}", region)
        and language != "en"
        and shape.language.lower().startswith(language)
    ):
        locale["region"] = region
        shape.unsure.append(f"The region {region} is the page's own word for it.")
    if shape.rows and "region" not in locale:
        shape.unsure.append("No region was given: dates such as 10/08 and local phone numbers need one.")
    return locale


def _plans(shape: Shape, declared: Declarations) -> list[tuple[Plan, list[Row]]]:
    with closing(Batch(declared, "new", "example.org")) as batch:
        batch.add(shape.rows)
        try:
            batch.settle(system_clock(), skip_pfif=True)
        except ColumnError as error:
            shape.obstacle = shape.obstacle or f"{error}. {error.detail}"
            return []
        return [
            (plan, [row for row in shape.rows if row.origin.layout == key])
            for key, plan in batch.plans.items()
            if plan.has_name
        ]


def _key(shape: Shape, plans: list[tuple[Plan, list[Row]]], rows: list[Row]) -> object:
    keys = {tuple(plan.roles.get("key", ())) for plan, _ in plans}
    if len(keys) == 1 and (columns := keys.pop()):
        ids = [row.get(columns[0]) for row in rows]
        by_tab = {(row.tab, an_id) for row, an_id in zip(rows, ids, strict=True)}
        if shape.base == "JsonSpider" and len(by_tab) > len(set(ids)):
            return [Code("TAB"), columns[0]]
        if shape.base in ("FileSpider", "SheetSpider") and ids == [str(number) for number in range(1, len(ids) + 1)]:
            shape.unsure.append(f"{columns[0]} counts 1, 2, 3. If it is only a row number, write key = ().")
        return columns[0]
    linked = [row.implied(URL_ID) for row in rows]
    if (
        len(rows) > 1
        and all(linked)
        and len(set(linked)) * 10 >= len(rows) * 8
        and all(row.url or len(row.links) == 1 for row in rows)
    ):
        return Code("URL_ID")
    shape.unsure.append("The rows have no id, so people are told apart by name, age, sex and home town.")
    return None


def _statuses_from_labels(shape: Shape, plans: list[tuple[Plan, list[Row]]], declared: Declarations) -> list[str]:
    """A line for each heading or tab that gives its status to rows that have none of their own."""
    origins = dict.fromkeys(
        row.origin
        for plan, rows in plans
        for row in rows
        if not any(row.get(column) for column in plan.roles.get("status", ()))
    )
    found = dict.fromkeys(list_status(origin, shape.lists, None, declared.vocabulary) for origin in origins)
    return [
        f"Everybody under “{words}” is published as {status}, unless their row says otherwise."
        f" If that is wrong, add {quoted(words)}: None to lists."
        for status, words in found
        if status and words not in shape.lists
    ]


def _adapter_lines(shape: Shape, declared: Declarations) -> list[str]:
    plans = _plans(shape, declared) if shape.rows else []
    if not plans:
        return comment('Columns are recognised by their headers. Name any that are not: fields = {"full_name": "Who"}')
    rows = [row for _, its_rows in plans for row in its_rows]
    (first, _), vocabulary = plans[0], declared.vocabulary
    lines = assignment("key", key) if (key := _key(shape, plans, rows)) else []

    def is_firm(role: str, columns: list[str]) -> bool:
        """A declared column that goes missing fails the run, so only those that every row has are declared."""
        return all(plan.roles.get(role) == columns for plan, _ in plans) and all(
            column in row for row in rows for column in columns
        )

    firm = {
        role: columns for role, columns in first.roles.items() if role not in _UNDECLARED and is_firm(role, columns)
    }
    if (spellings := first.roles.get("alternate_full_name")) and is_firm("alternate_full_name", spellings):
        firm["alternate_names"] = [*firm.get("alternate_names", ()), *spellings]
    if "full_name" in firm and first.roles.keys() & {"given_name", "family_name"} - firm.keys():
        del firm["full_name"]
    fields: dict[str, object] = {role: columns[0] if len(columns) == 1 else columns for role, columns in firm.items()}
    tabs = {row.tab for row in rows}
    generic = vocabulary.words("generic_tabs", any_language=True)
    are_places = not any(
        vocabulary.knows_status(tab) or phrase(re.sub(r"\d", "", tab)) in {*generic, ""} for tab in tabs
    )
    if (
        len(tabs) > 1
        and are_places
        and shape.base in ("FileSpider", "SheetSpider")
        and not any("last_known_location" in plan.roles for plan, _ in plans)
    ):
        fields["last_known_location"] = Code("TAB")
        shape.unsure.append("Each tab's name was taken for the place where its people are.")
    if not first.roles.keys() & {"source_date", "updated_date"} and all(
        looks_like_date(row.heading, vocabulary) for row in rows
    ):
        fields["source_date"] = Code("HEADING")
    lines += assignment("fields", fields) if fields else []

    fates = {column: fate for plan, _ in plans for column, fate in plan.described()}
    used = {column for columns in firm.values() for column in columns} | set(first.roles.get("key", ()))
    if others := [
        column
        for column, fate in fates.items()
        if column not in used and not fate.startswith(("withheld", "row number"))
    ]:
        lines += comment(f"Also recognised: {', '.join(others)}.")
    if withheld := [column for column, fate in fates.items() if fate.startswith("withheld")]:
        lines += comment(f"Withheld: {', '.join(withheld)}. To publish a column, list it in keep.")
    labelled = _statuses_from_labels(shape, plans, declared)
    shape.unsure += labelled
    if shape.lists:
        lines += assignment("lists", shape.lists)
        lines += assignment("trust_default", True) if shape.trusts_default else []
        shape.unsure.append("Each list's status was taken from its address or link: check lists.")
    elif shape.status:
        lines += _with_reasons(shape, "status", shape.status)
    elif not labelled and not any(
        plan.roles.keys() & {"status", "flag", "found_date", "death_date"} for plan, _ in plans
    ):
        lines += comment("If all on the list share a status, say so, as in: status = 'believed_missing'")
        shape.unsure.append("No column gives a status. If the whole list has one, set status.")
    return lines + (_with_reasons(shape, "statuses", shape.statuses) if shape.statuses else [])


def _with_reasons(shape: Shape, attribute: str, value: object) -> list[str]:
    """An attribute under the evidence for it, which the user is told too."""
    reasons = shape.reasons.get(attribute, [])
    shape.unsure += reasons
    return [line for reason in reasons for line in comment(reason)] + assignment(attribute, value)


def source_text(name: str, shape: Shape, locale: Mapping[str, str], words: Mapping[str, object]) -> str:
    stem = "".join(part.capitalize() for part in re.split("[_-]", name))
    stem = f"Source{stem}" if stem[0].isdigit() or f"{stem}Spider" == shape.base else stem
    spider = assignment("name", name) + (_with_reasons(shape, "start_urls", shape.urls) if shape.urls else [])
    spider += [line for attribute, value in shape.attributes.items() for line in assignment(attribute, value)]
    spider += assignment("skeleton", True) if shape.obstacle and shape.base != "FeedSpider" else []
    if shape.failures and not shape.obstacle:
        spider += comment("Nothing is published while this is here. Mend what it says, and then remove it.")
        spider += assignment("unverified", "; ".join(dict.fromkeys(shape.failures)))
    body: list[str] = []
    if shape.base != "FeedSpider":
        settled = _locale(shape, locale)
        declared = Declarations(type("Adapter", (Adapter,), {**settled, "fields": shape.fields})(), words)  # type: ignore[arg-type]
        title = shape.title[:80].strip() or (urlsplit(shape.urls[0]).hostname if shape.urls else "") or name
        adapter = assignment("source_name", title) + [line for pair in settled.items() for line in assignment(*pair)]
        body = ["", "", f"class {stem}Adapter(Adapter):", *adapter, *_adapter_lines(shape, declared)]
        spider += assignment("adapter", Code(f"{stem}Adapter"))
    body += ["", "", f"class {stem}Spider({shape.base}):", *spider]

    code = "\n".join(
        re.sub(r"""("(\\.|[^"\\])*"|'(\\.|[^'\\])*')""", "", line) for line in body if not line.lstrip().startswith("#")
    )

    def used(names: str) -> str:
        return ", ".join(name for name in names.split() if re.search(rf"\b{name}\b", code))

    imports = [f"from adapters import {used('HEADING TAB URL_ID Adapter Status')}"] * (shape.base != "FeedSpider")
    paginators = ["Cursor", "LinkHeader", "NextLink", "Offset", "PageInPath", "PageNumber"]
    imports.append(f"from scrapers import {used(' '.join(sorted([shape.base, *paginators])))}")
    head = [f'"""Try this source with `pfif preview {name}`, and run it with `pfif run {name}`."""', ""]
    head += [*comment(f"This is only a skeleton, since {shape.obstacle}.", 0), ""] if shape.obstacle else []
    head += ["# ruff: noqa: RUF012", ""] if re.search(r"= [\[{]", code) else []
    return "\n".join([*head, *imports, *body, ""])
