"""Gives the thinner graph to `dbt docs generate`, in popest's own project. Any other command's manifest is left as dbt wrote it."""

from pathlib import Path

from dbt.flags import get_flags
from dbt_common.events.base_types import EventMsg
from dbt_common.events.event_manager_client import get_event_manager

from popest.outputs.docs.lineage import thin_file


def _thin_when_written(event: EventMsg) -> None:
    if event.info.name == "ArtifactWritten" and event.data.artifact_type == "WritableManifest":
        thin_file(Path(event.data.artifact_path))


def thin_generated_docs() -> None:
    """dbt's callbacks last for one command."""
    if getattr(get_flags(), "WHICH", None) == "generate":  # type: ignore[no-untyped-call]
        get_event_manager().add_callback(_thin_when_written)
