"""The mart input_usage in a few lines, for the end of a build."""

import textwrap
from itertools import groupby

from popest.outputs.marts import Marts, Record

_MOST_LINES = 20
_LONGEST_LIST = 200


def _line(row: Record) -> str:
    line = f"  {row['source']}"
    if row["table_name"] is None:
        return f"{line}: {'not read' if row['reason_codes'] == 'unknown_file' else row['reasons']}"
    if row["table_name"] not in row["source"]:
        line += f", as {row['table_name']}"
    line += f": {row['rows_used']:,} of {row['rows_read']:,} rows"
    if row["reasons"]:
        line += f". Unused: {row['reasons']}"
    for name, title in (("columns_left_out", "Columns left out"), ("inferred", "Inferred")):
        if row[name]:
            line += f". {title}: {textwrap.shorten(row[name], _LONGEST_LIST, placeholder=' ...')}"
    return line


def describe_usage(marts: Marts) -> str:
    """Each study's total, and a line for each input that was partly inferred, or that it left more of than other studies' rows."""
    rows = marts.rows("select * from marts.input_usage order by study_id, source, table_name")
    lines, unread = [], dict[str, None]()
    for study, group in groupby(rows, key=lambda row: row["study_id"]):
        inputs = list(group)
        used, meant = (sum(row[name] for row in inputs) for name in ("rows_used", "rows_for_study"))
        lines.append(f"{study} uses {'all' if used == meant else f'{used:,} of'} its {meant:,} input rows.")
        for row in inputs:
            is_routine = row["reason_codes"] in (None, "other_study")
            if row["table_name"] is None:
                unread[_line(row)] = None
            elif not is_routine or row["columns_left_out"] or row["inferred"]:
                lines.append(_line(row))
    lines += ["Of the files:", *unread] * bool(unread)
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES:] = [f"And {len(lines) - _MOST_LINES:,} more lines. All are in the mart input_usage."]
    return "\n".join(lines)
