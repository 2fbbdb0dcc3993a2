"""dbt imports every module named dbt_* before it parses.

For popest's own project alone, this one makes the parse quicker, and the lineage graph of its docs thin enough to open.
"""

from contextlib import suppress

from dbt.plugins.manager import dbtPlugin


class QuickStart(dbtPlugin):
    def initialize(self) -> None:
        if self.project_name == "popest":
            with suppress(ImportError):  # an earlier release may come first on the path
                from popest.compiled import keep_compiled_templates
                from popest.garbage import collect_seldom

                collect_seldom()
                keep_compiled_templates()


class ThinLineage(dbtPlugin):
    def initialize(self) -> None:
        if self.project_name == "popest":
            with suppress(ImportError):
                from popest.docs.generating import thin_generated_docs

                thin_generated_docs()


plugins = [QuickStart, ThinLineage]
