"""Making, trying and running sources, and importing files."""

import signal
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pfif_cli import options, summaries
from pfif_cli.options import Json, adapter_from, given_file, ledger_of, pairs, workspace_of
from pfif_cli.questions import write_questions
from pfif_cli.terminal import counted, one_line, say, show, show_json, table
from pfif_out.model.errors import HarvestError, UsageError

if TYPE_CHECKING:
    from pfif_out.ledger.database import Ledger
    from pfif_out.ledger.runs import Run

Names = Annotated[
    list[str] | None, typer.Argument(metavar="[NAME]...", help="Sources; all if none is named.", show_default=False)
]

_SHOWN_DIFFERENCES = 40


def new(
    context: typer.Context,
    name: Annotated[str, typer.Argument(metavar="NAME", help="The source's name. It becomes part of every id.")],
    target: Annotated[str, typer.Argument(metavar="URL|FILE")],
    language: options.Language = "",
    region: options.Region = "",
    timezone: options.Timezone = "",
    encoding: options.Encoding = "",
) -> None:
    """Look at a list, and write the source that reads it."""
    from scrapers.running.processes import warm_up

    warm_up()
    from scrapers.running.trying import preview_source
    from scrapers.scaffolding.creating import create_source

    workspace = workspace_of(context)
    target = target if "://" in target else str(given_file(context, Path(target)))
    locale = {"language": language, "region": region, "timezone": timezone}
    path, shape = create_source(workspace, name, target, locale, encoding)
    if shape.obstacle:
        raise HarvestError(f"No rows were found: {shape.obstacle.rstrip('.')}. {path} is a skeleton to fill in.")
    found = preview_source(workspace, name, {}, 3, accept=True)
    summaries.show_preview(found)
    for line in shape.unsure:
        say(f"Unsure: {line}")
    advice = f"Mend it, and look with `pfif preview {name}`" if found.faults else f"Read it, then run `pfif run {name}`"
    say(f"Wrote {path}. {advice}.")
    raise typer.Exit(bool(found.faults))


def preview(
    context: typer.Context,
    target: Annotated[str, typer.Argument(metavar="NAME|FILE")],
    rows: Annotated[int, typer.Option(min=1, metavar="N", help="How many rows to show.")] = 5,
    language: options.Language = "",
    region: options.Region = "",
    timezone: options.Timezone = "",
    maps: options.Map = None,
    key: options.Key = None,
    keep: options.Keep = None,
    withhold: options.Withhold = None,
    tab: options.Tab = None,
    status: options.ListStatus = "",
    means: options.Means = None,
    not_status: options.NotStatus = None,
    trust_default: options.TrustDefault = False,
    withhold_minors: options.Minors = False,
    encoding: options.Encoding = "",
    settings: options.Settings = None,
    as_json: Json = False,
) -> None:
    """Show rows beside the records they become. Stores nothing."""
    from scrapers.running import trying

    path = given_file(context, Path(target))
    if path.is_file() or path.suffix:
        locale = {"language": language, "region": region, "timezone": timezone}
        adapter = adapter_from(
            maps,
            key,
            status,
            means,
            keep=keep,
            withhold=withhold,
            tabs=tab,
            withhold_minors=withhold_minors,
            not_status=not_status,
            trust_default=trust_default,
            **locale,
        )
        workspace = workspace_of(context) if (context.obj / "pfif.toml").exists() else None
        found = trying.preview_file(workspace, path, adapter, encoding, rows)
    elif any(
        (
            language,
            region,
            timezone,
            maps,
            key,
            keep,
            withhold,
            tab,
            status,
            withhold_minors,
            encoding,
            means,
            not_status,
            trust_default,
        )
    ):
        raise UsageError(f"Those options are for files. For a source, edit sources/{target}.py.")
    else:
        found = trying.preview_source(workspace_of(context), target, dict(pairs(settings, "NAME=VALUE")), rows)
    if as_json:
        show_json(summaries.preview_as_json(found))
    else:
        summaries.show_preview(found, is_import=path.is_file())
    raise typer.Exit(bool(found.faults))


def check(
    context: typer.Context,
    names: Names = None,
    accept: Annotated[bool, typer.Option("--accept", help="Take the present output as right.")] = False,
    latest: Annotated[bool, typer.Option("--latest", help="With --accept: take the last run's pages too.")] = False,
    as_json: Json = False,
) -> None:
    """Replay saved pages offline, against the accepted output."""
    from scrapers.running.trying import check_sources

    if latest and not accept:
        raise UsageError("--latest goes with --accept.")
    checks = check_sources(workspace_of(context), names or (), accept, latest)
    if as_json:
        show_json([vars(one) | {"differences": [each._asdict() for each in one.differences]} for one in checks])
    for one in () if as_json else checks:
        differences = counted(len(one.differences), "difference")
        outcome = (
            "failed"
            if one.faults
            else f"accepted, with {differences}"
            if one.is_accepted
            else differences
            if one.differences
            else "unchanged"
        )
        show(f"{one.source}: {one.note}" if one.note else f"{one.source}: {counted(one.rows, 'row')}, {outcome}")
        for line in one.faults:
            show(f"  {line}")
        for place, field, old, now in one.differences[:_SHOWN_DIFFERENCES]:
            show(f"  {place}: {field}\n    - {one_line(old)}\n    + {one_line(now)}")
        if one.differences and not one.is_accepted:
            show(f"  If the new output is right, run `pfif check --accept {one.source}`.")
    raise typer.Exit(not all(one.is_ok for one in checks))


def _say_review(ledger: "Ledger", runs: Sequence["Run"]) -> None:
    from pfif_out.ledger.review import findings

    with ledger.reading() as view:
        found = [finding for run in runs for finding in findings(view, ledger.now(), run.source)]
    for finding in [finding for finding in found if finding.concern == "bad_value"][:10]:
        say(f"{finding.source}: {one_line(finding.subject)} ({counted(len(finding.cases), 'row')}).")
    write_questions(found, any(run.kind == "import" for run in runs), say)
    if found:
        say(f"{counted(sum(len(finding.cases) for finding in found), 'item awaits', 'items await')} `pfif review`.")


def run(
    context: typer.Context,
    names: Names = None,
    push: Annotated[bool, typer.Option("--push", help="Upload what each source brings.")] = False,
    every: Annotated[str, typer.Option(metavar="TIME", help="Keep running, each source this often: 15m.")] = "",
    confirm: options.Confirm = False,
    settings: options.Settings = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="With --push, report even with no terminal.")
    ] = False,
    as_json: Json = False,
) -> None:
    """Crawl sources, and bring the outbox up to date."""
    from scrapers.running.processes import warm_up

    warm_up()
    from pfif_cli.reporting import RunReport
    from pfif_out.model.times import parse_duration
    from scrapers.running.runner import Orders, Runner

    if confirm and every:
        raise UsageError("--confirm is for one run, once you have looked at it. Leave out --every.")
    orders = Orders(
        names or (), dict(pairs(settings, "NAME=VALUE")), push, parse_duration(every) if every else 0, confirm
    )
    report = RunReport(is_scheduled=bool(every), as_json=as_json)
    runner = Runner(workspace_of(context), orders, report.add)
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda *_: runner.stop.set())
    runner.run()
    if every:
        return
    # cron mails whatever is printed.
    is_quiet = push and not (verbose or sys.stderr.isatty())
    report.finish(is_quiet)
    if not (is_quiet or as_json):
        with ledger_of(context) as ledger:
            _say_review(ledger, report.runs)
    raise typer.Exit(runner.stop.is_set() or not report.is_ok)


def import_(
    context: typer.Context,
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Lists in any format, or PFIF.")],
    source: Annotated[
        str,
        typer.Option(metavar="NAME", help="Keep it the same for each edition of a list. [default: the file's name]"),
    ] = "",
    language: options.Language = "",
    region: options.Region = "",
    timezone: options.Timezone = "",
    maps: options.Map = None,
    key: options.Key = None,
    keep: options.Keep = None,
    withhold: options.Withhold = None,
    tab: options.Tab = None,
    status: options.ListStatus = "",
    means: options.Means = None,
    not_status: options.NotStatus = None,
    trust_default: options.TrustDefault = False,
    withhold_minors: options.Minors = False,
    encoding: options.Encoding = "",
    confirm: options.Confirm = False,
    as_json: Json = False,
) -> None:
    """Read files, and bring the outbox up to date."""
    from pfif_out.outbox.folder import bring_up_to_date
    from scrapers.harvest.importing import import_files

    locale = {"language": language, "region": region, "timezone": timezone}
    adapter = adapter_from(
        maps,
        key,
        status,
        means,
        keep=keep,
        withhold=withhold,
        tabs=tab,
        withhold_minors=withhold_minors,
        not_status=not_status,
        trust_default=trust_default,
        **locale,
    )
    with ledger_of(context) as ledger:
        runs = import_files(ledger, [given_file(context, path) for path in files], adapter, source, encoding, confirm)
        for warning in bring_up_to_date(ledger):
            say(warning)
        if as_json:
            show_json({"runs": [summaries.run_as_json(one) for one in runs]})
        for one in runs:
            if one.columns and not as_json:
                table(("column", "use"), one.columns, sys.stderr)
                say()
            if one.verdict != "failed" and not as_json:
                stored = f"{counted(one.counts.persons, 'person')} and {counted(one.counts.notes, 'note')}"
                say(f"{summaries.run_line(one)}. Stored {stored}.")
            summaries.say_run_notes(one, with_notices=not as_json)
        _say_review(ledger, runs)
    raise typer.Exit(any(one.verdict != "complete" for one in runs))
