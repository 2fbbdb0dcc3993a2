"""The dbt-duckdb plugin behind `input_dir`."""

from typing import Any

import duckdb
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.duckdb.utils import TargetConfig
from dbt_common.exceptions import DbtRuntimeError

from popest import database
from popest.errors import PopestError


class Plugin(BasePlugin):
    connection: duckdb.DuckDBPyConnection

    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        """Tries the file before dbt does, so that a held database gives a plain message."""
        own = next((attached.path for attached in creds.attach or [] if attached.alias == creds.database), None)
        try:
            database.connect(creds.path, config, attach=own, alias=creds.database).close()
        except PopestError as error:
            raise DbtRuntimeError(str(error)) from None

    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        self.connection = conn

    def store(self, target_config: TargetConfig) -> None:
        """Reads a folder into a schema. dbt would load a source even while it compiles, but calls this only when a model asks."""
        from popest.readers.finding.folder import store_folder  # the readers are slow to import, and most commands need none

        assert target_config.location and target_config.relation.schema and target_config.relation.database
        variables, elsewhere = target_config.config.get("variables"), target_config.config.get("elsewhere", [])
        with self.connection.cursor() as cursor:
            database.use(cursor, target_config.relation.database)
            try:
                store_folder(target_config.location.path, cursor, target_config.relation.schema, variables, elsewhere)
            except PopestError as error:
                raise DbtRuntimeError(str(error)) from None
