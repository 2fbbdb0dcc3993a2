"""Writes the site as one file that needs no server and no network."""

import json
import re
import tempfile
from pathlib import Path

from dbt.task.docs import DOCS_INDEX_FILE_PATH

from popest.errors import PopestError
from popest.outputs.docs.lineage import thin_file
from popest.outputs.files import not_ours, replacing
from popest.running.runner import run_dbt

_MARK = "\n<!-- Written by popest docs -->\n"


def _make_room(paths: list[Path]) -> None:
    if others := [path for path in paths if path.is_dir() or (path.stat().st_size and _MARK.strip().encode() not in path.read_bytes())]:
        raise not_ours(others)


def _generate(work: Path) -> None:
    """From an empty database of its own, so the site shows none of the user's data and waits for no lock."""
    outcome = run_dbt(["docs", "generate", "--empty-catalog", "--quiet"], work / "popest.duckdb", work)
    if not outcome.success:
        raise PopestError(f"dbt could not generate the docs. {outcome.exception or ''}")


def _page(target: Path) -> str:
    """Also thins the manifest in `target`, which `dbt docs serve` reads."""
    try:
        catalog = json.loads((target / "catalog.json").read_text(encoding="utf-8"))
        manifest = thin_file(target / "manifest.json")
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        raise PopestError(
            f"{target} does not have dbt's manifest.json and catalog.json. Run `dbt docs generate` in the project, "
            "and give its folder, or its target folder, as --project."
        ) from None
    manifest["metadata"]["send_anonymous_usage_stats"] = False  # the viewer would fetch a tracker
    # With no "<" in them, no description can end the script element that holds them.
    data = {name: json.dumps(part).replace("<", "\\u003c") for name, part in (("MANIFEST", manifest), ("CATALOG", catalog))}
    viewer = Path(DOCS_INDEX_FILE_PATH).read_text(encoding="utf-8")
    return re.sub(r'"(MANIFEST|CATALOG)\.JSON INLINE DATA"', lambda mark: data[mark[1]], viewer) + _MARK


def write_docs(path: Path, project: Path | None) -> None:
    """The docs of popest itself, or those that a `project` has generated."""
    if project:
        page = _page(project if (project / "catalog.json").exists() else project / "target")
    else:
        with tempfile.TemporaryDirectory() as work:
            _generate(Path(work))
            page = _page(Path(work))
    with replacing(path.parent, _make_room) as scratch:
        (scratch / path.name).write_text(page, encoding="utf-8")
