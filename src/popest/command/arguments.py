"""The arguments of each command, and what it does."""

import argparse
import datetime as dt
import os
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import duckdb

from popest.command.templates import write_templates
from popest.errors import PopestError
from popest.project import definitions, methods, templates
from popest.running.garbage import collect_seldom


def _date(text: str) -> dt.date:
    try:
        return dt.date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"write {text!r} as year, month and day, such as 2005-07-01") from None


def _variable(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"write {text!r} as NAME=VALUE, such as date_order=dmy")
    return name, value


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="popest", description="Official population-estimate methods on dbt.")
    commands = parser.add_subparsers(dest="command", required=True)
    shared = argparse.ArgumentParser(add_help=False)
    default = os.environ.get("POPEST_DB", "popest.duckdb")
    shared.add_argument("--database", type=Path, default=default, help="default: POPEST_DB, or popest.duckdb")

    built = argparse.ArgumentParser(add_help=False, parents=[shared])
    built.add_argument("--schema", help="the schema of the marts, if the database has those of several dbt targets")

    command = commands.add_parser("init", help="write blank input tables")
    command.add_argument("folder", type=Path, metavar="DIR")
    command.add_argument("--method", action="append", choices=methods(), help="only this method's tables; repeatable")
    command.add_argument("--template", choices=templates(), help="only the tables of this job, with its study begun")

    reading = argparse.ArgumentParser(add_help=False)
    reading.add_argument("folder", type=Path, metavar="DIR")
    reading.add_argument("--set", action="append", type=_variable, default=[], metavar="NAME=VALUE", help="a dbt variable")
    reading.add_argument("--watch", action="store_true", help="run again whenever the folder changes")
    commands.add_parser("build", parents=[shared, reading], help="make the estimates from a folder of inputs")
    command = commands.add_parser("check", parents=[reading], help="list a folder's errors and questions, and change nothing")
    command.set_defaults(database=Path(default))

    command = commands.add_parser("explain", parents=[built], help="show how one figure came about")
    command.add_argument("area", metavar="AREA", help="an id or a name")
    command.add_argument("date", type=_date, metavar="DATE")
    command.add_argument("--study", help="default: every study that has the figure")

    command = commands.add_parser("export", parents=[built], help="write the marts as Parquet, CSV and Excel")
    command.add_argument("--out", type=Path, default="exports", help="default: exports")

    command = commands.add_parser("report", parents=[built], help="write a self-contained HTML report")
    command.add_argument("--out", type=Path, default="report.html", help="default: report.html")

    command = commands.add_parser("worksheets", parents=[built], help="write a printable page for each place, to send to its clerk")
    command.add_argument("--out", type=Path, default="worksheets", metavar="DIR", help="default: worksheets")
    command.add_argument("--study", help="needed if there are several postcensal studies")
    command.add_argument("--office", help="your office's name")
    command.add_argument("--reply-by", metavar="DAY", help="when replies are due, as it is to be printed")

    command = commands.add_parser("compare", parents=[built], help="show one study, or release, less another")
    command.add_argument("first", metavar="A", help="a study, the folder of a release or an export, or FOLDER:STUDY")
    command.add_argument("second", metavar="B", help="the same, which is taken from A")
    command.add_argument("--measure", choices=definitions().measures(), default="population", help="default: population")
    command.add_argument("--out", type=Path, metavar="FILE", help="write every figure as CSV")

    command = commands.add_parser("release", parents=[built], help="freeze studies as a folder that nothing overwrites")
    command.add_argument("out", type=Path, metavar="NAME", help="the new folder")
    command.add_argument("--study", action="append", default=[], metavar="ID", help="repeatable; needed if there are several")
    command.add_argument("--office", help="your office's name")
    command.add_argument("--status", help="such as preliminary or final")

    command = commands.add_parser("describe", help="print what an input table, a mart, a check or a method's settings are")
    command.add_argument("name", nargs="?", help="default: list the names")

    command = commands.add_parser("docs", help="write dbt's docs and lineage as one offline HTML file")
    command.add_argument("--out", type=Path, default="docs.html", help="default: docs.html")
    command.add_argument("--project", type=Path, metavar="DIR", help="mend and write the generated docs of a project that installs popest")
    return parser


def _read_folder(arguments: argparse.Namespace) -> int:
    from popest.command.build import build, check  # dbt takes seconds to import, and most commands do not need it

    job = partial(build, path=arguments.database) if arguments.command == "build" else check
    command = partial(job, arguments.folder, variables=dict(arguments.set))
    if not arguments.watch:
        return command()
    from popest.command.watch import watch

    watch(arguments.folder, arguments.database, partial(_plainly, command))
    return 0


def _run(arguments: argparse.Namespace) -> int:
    if arguments.command == "init":
        names = arguments.method or ([] if arguments.template else list(methods()))
        paths = write_templates(arguments.folder, names, arguments.template)
        print(f"Wrote {', '.join(path.name for path in paths)}.\nFill in those you need, then: popest build {arguments.folder}")
        return 0
    if arguments.command in ("build", "check"):
        return _read_folder(arguments)
    if arguments.command == "docs":
        from popest.outputs.docs.site import write_docs

        write_docs(arguments.out, arguments.project)
        print(f"Wrote {arguments.out}")
        return 0
    if arguments.command == "describe":
        from popest.outputs.catalogue import describe

        print(describe(arguments.name))
        return 0
    from popest.command.present import present

    print(present(arguments))
    return 0


def _plainly(command: Callable[[], int]) -> int:
    try:
        return command()
    except (PopestError, OSError, duckdb.OperationalError, duckdb.FatalException) as error:
        print(f"popest: {error}", file=sys.stderr)
        return 1


def run(argv: list[str] | None) -> int:
    collect_seldom()
    return _plainly(partial(_run, _parser().parse_args(argv)))
