"""Freezes the chosen studies as a folder that says how they were made, and that nothing overwrites."""

import datetime as dt
import json
import shutil
import stat
import uuid
from collections.abc import Sequence
from pathlib import Path

from popest.checksums import checksum
from popest.database import identifier, literal
from popest.errors import PopestError
from popest.outputs.export import write_table
from popest.outputs.files import RELEASE, refuse_in_release
from popest.outputs.marts import Marts, Record
from popest.outputs.workbooks.of_release import write_release_workbook
from popest.project import input_tables

# These draw on every study of the build, or are a task for the office and no result.
_LEFT_OUT = ("linked_estimates", "yearly_estimates", "estimate_review", "input_files")
_ACCEPTED = ("study_id", "check_name", "area_id", "issue_date", "source_file", "source_line", "problem", "review_reason")


def _table_checksums(marts: Marts, studies: str) -> dict[str, str]:
    """Of the rows that staging made of each table that was used and is in no file, whatever their order."""
    found = {}
    used = f"select distinct table_name from marts.input_usage where study_id in ({studies}) and rows_used > 0 and source = table_name"
    for table in sorted(row["table_name"] for row in marts.rows(used)):
        staged = marts.beside(f"stg_popest__{table}", "staging")
        if not staged:
            raise PopestError(f"The staging model of {table} is not beside the marts, so its checksum cannot be recorded.")
        columns = ", ".join(name for name in marts.connection.sql(f"from {staged}").columns if name in input_tables()[table].types)
        digests = f"select md5(staged::varchar) as digest from (select {columns} from {staged}) as staged"
        found[table] = marts.rows(f"select sha256(string_agg(digest, '' order by digest)) as checksum from ({digests})")[0]["checksum"]
    return found


def _record(marts: Marts, studies: list[Record], chosen: str) -> Record:
    warnings = marts.warnings()
    if warnings is None:
        raise PopestError("A later input was refused, and has replaced this build's accepted questions. Mend it, and build again.")
    [build] = marts.rows("select popest_version, variables from marts.last_build limit 1")
    ids, kept = (
        {None, *(study["study_id"] for study in studies)},
        ("study_id", "method", "area_id", "start_date", "end_date", "description"),
    )
    return {
        "released_on": dt.date.today(),
        "popest_version": build["popest_version"],
        "build_id": marts.build["build_id"],
        "built_at": marts.build["started_at"],
        "variables": json.loads(build["variables"]),
        "studies": [
            {name: study[name] for name in kept}
            | {"settings": dict(each.split("=", 1) for each in (study["settings"] or "").split("; ") if "=" in each)}
            for study in studies
        ],
        "input_files": {row["source_file"]: row["sha256"] for row in marts.rows("from marts.input_files order by source_file")},
        "input_tables": _table_checksums(marts, chosen),
        "accepted_questions": [
            {name: row[name] for name in _ACCEPTED} for row in warnings if row["is_question"] and row["study_id"] in ids
        ],
    }


def write_release(marts: Marts, folder: Path, study_ids: Sequence[str], office: str | None, status: str | None) -> None:
    """The folder appears whole, or not at all."""
    marts.require("input_files", "release")
    studies = marts.studies(study_ids)
    if len(studies) > 1 and not study_ids:
        raise PopestError(f"Choose what to release with --study, from {', '.join(study['study_id'] for study in studies)}.")
    if folder.exists():
        raise PopestError(f"{folder} is there already, and a release replaces nothing. Give it another name.")
    refuse_in_release(folder)
    chosen = ", ".join(literal(study["study_id"]) for study in studies)
    record = {"format": 1, "name": folder.name, "office": office, "status": status} | _record(marts, studies, chosen)
    scratch = folder.with_name(f".popest-release-{uuid.uuid4().hex[:8]}")
    scratch.mkdir(parents=True)
    try:
        for mart in ("input_issues", *(row["mart"] for row in marts.rows("from marts.last_build") if row["mart"] not in _LEFT_OUT)):
            query = f"from marts.{identifier(mart)} where coalesce(study_id in ({chosen}), true)"
            if marts.rows(f"{query} limit 1"):
                write_table(marts, query, scratch, mart)
        write_release_workbook(marts, studies, record, scratch / "estimates.xlsx")
        record["sha256"] = {path.name: checksum(path) for path in sorted(scratch.iterdir())}
        (scratch / RELEASE).write_text(json.dumps(record, indent=2, default=str, ensure_ascii=False) + "\n", encoding="utf-8")
        scratch.rename(folder)  # which fails if another release has just taken the name
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    for path in folder.iterdir():
        path.chmod(path.stat().st_mode & ~(stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH))
