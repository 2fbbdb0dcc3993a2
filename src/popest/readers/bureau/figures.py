"""Queries of a file's figures under the ids of a study's areas."""

from collections.abc import Collection

from popest.database import literal
from popest.readers.bureau.files import CELLS, BureauFile
from popest.readers.storing.reading import Reading

_VALUE = "case when regexp_matches(value, '^[0-9]{1,3}([, ][0-9]{3})+$') then translate(value, ', ', '') else value end"
_NO_FIGURE = "'', 'X', '(X)', 'A'"
_IS_PLAIN = "regexp_matches(value, '^[0-9]{1,12}([.]([0-9]{1,2}|[0-9]{4,}))?$')"  # 1.234 may be over a thousand
# A figure that cannot be added stands for the sum, marked so that the input checks report it and do not read it.
_SUM = f"""coalesce(
    max(case when value in ({_NO_FIGURE}) then value else value || ' (to be added)' end) filter (not {_IS_PLAIN}),
    regexp_replace(sum(try_cast(value as decimal(24, 8)))::varchar, '[.]0{{8}}$', '')
)"""


def figures_of(file: BureauFile, ids: dict[str, str], measure: str, reading: Reading, days: Collection[str] = ()) -> str:
    """area_id, day, value, source_line and any characteristics, for the keys in `ids`. Those that share an id are added up."""
    mapping = reading.new_rows(["key", "area_id"])
    for pair in ids.items():
        mapping.append(pair)
    mapping.flush()
    on_days = f"where day in ({', '.join(map(literal, days))})" if days else ""
    figures = f"select * replace ({_VALUE} as value) from ({file.figures}) join {mapping.relation} using (key) {on_days}"
    labels = ", ".join(["area_id", "day", *(file.characteristics if measure == CELLS else ())])
    if len(set(ids.values())) < len(ids) or file.measure != measure:
        figures = f"select {labels}, min(source_line::bigint) as source_line, {_SUM} as value from ({figures}) group by all"
    given = "" if measure == CELLS else f"where value not in ({_NO_FIGURE})"
    return f"select {labels}, value, source_line::bigint as source_line from ({figures}) {given}"
