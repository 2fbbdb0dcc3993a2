"""The dbt-duckdb plugin behind `input_dir`."""

from dataclasses import asdict
from typing import Any

import duckdb
import pyarrow as pa
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.duckdb.utils import SourceConfig
from dbt_common.exceptions import DbtRuntimeError

from popest import database
from popest.errors import PopestError
from popest.readers.folder import read_folder
from popest.readers.model import ISSUE_SCHEMA
from popest.readers.store import store


class Plugin(BasePlugin):
    connection: duckdb.DuckDBPyConnection

    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        """Tries the file before dbt does, so that a held database gives a plain message."""
        try:
            database.connect(creds.path, read_only=False, config=config).close()
        except PopestError as error:
            raise DbtRuntimeError(str(error)) from None

    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        self.connection = conn

    def load(self, source_config: SourceConfig) -> pa.Table:
        with self.connection.cursor() as cursor:
            reading = read_folder(str(source_config.meta.get("input_dir") or ""), cursor)
            store(reading, cursor)
        return pa.Table.from_pylist([asdict(issue) for issue in reading.issues], schema=ISSUE_SCHEMA)
