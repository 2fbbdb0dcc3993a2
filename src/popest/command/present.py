"""The commands that present a build's marts."""

import argparse
from functools import partial

from popest.outputs.compare import compare
from popest.outputs.explain import explain
from popest.outputs.export import export
from popest.outputs.marts import Marts
from popest.outputs.release import write_release
from popest.outputs.report.page import write_report
from popest.outputs.worksheets.pages import write_worksheets


def present(arguments: argparse.Namespace) -> str:
    """Returns what to print."""
    open_marts = partial(Marts, arguments.database, schema=arguments.schema)
    if arguments.command == "compare":
        return compare(arguments.first, arguments.second, arguments.measure, open_marts, arguments.out)
    with open_marts() as marts:
        match arguments.command:
            case "explain":
                return explain(marts, arguments.area, arguments.date, arguments.study)
            case "worksheets":
                places = write_worksheets(marts, arguments.out, arguments.study, arguments.office, arguments.reply_by)
                return f"Wrote {places:,} page(s), which {arguments.out / 'index.html'} lists."
            case "release":
                write_release(marts, arguments.out, arguments.study, arguments.office, arguments.status)
            case "export":
                export(marts, arguments.out)
            case "report":
                write_report(marts, arguments.out)
    return f"Wrote {arguments.out}"
