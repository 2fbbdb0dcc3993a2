"""dbt imports every module named dbt_*. In popest's own project alone, this one makes the lineage graph of the docs thin enough to open."""

from dbt.plugins.manager import dbtPlugin


class ThinLineage(dbtPlugin):
    def initialize(self) -> None:
        if self.project_name == "popest":
            from popest.outputs.docs.generating import thin_generated_docs

            thin_generated_docs()


plugins = [ThinLineage]
