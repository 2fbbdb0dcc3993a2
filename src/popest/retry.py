"""Lets `dbt retry` read a mended input again."""

import json
from pathlib import Path

from dbt_common.events.base_types import EventMsg

_GATE = "model.popest.chk_popest__gate"


def reopen_refused_build(event: EventMsg) -> None:
    """When the gate did not pass, records the models above it as skipped in run_results.json.

    A retry runs only what did not succeed. The gate comes last, so it would be run alone, on the tables of the refused input.
    """
    if event.info.name != "ArtifactWritten" or not event.data.artifact_path.endswith("run_results.json"):
        return
    path = Path(event.data.artifact_path)
    artifact = json.loads(path.read_text(encoding="utf-8"))
    results = artifact["results"]
    if not any(result["unique_id"] == _GATE and result["status"] in ("error", "skipped") for result in results):
        return
    for result in results:
        if result["unique_id"].startswith(("model.popest.", "seed.popest.")) and result["status"] == "success":
            result |= {"status": "skipped", "message": "Built, but the gate did not pass, so a retry builds it again."}
    path.write_text(json.dumps(artifact), encoding="utf-8")
