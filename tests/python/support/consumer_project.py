"""Somebody else's project, which installs popest as a local package."""

import json
import shutil

import yaml
from harness import BIN, ROOT, Project, run

INPUT_MODELS = {"areas.sql", "studies.sql", "counts.sql", "population_estimates.sql"}


class Consumer(Project):
    """tests/consumer with only the models that give popest its input."""

    def __init__(self, folder, repository):
        super().__init__(shutil.copytree(ROOT / "tests" / "consumer", folder))
        for model in (folder / "models").iterdir():
            if model.name not in INPUT_MODELS:
                model.unlink()
        (folder / "packages.yml").write_text(json.dumps({"packages": [{"local": str(repository)}]}))
        (folder / "dbt_packages").mkdir()
        (folder / "dbt_packages" / "popest").symlink_to(repository)
        self.edit("dbt_project.yml", lambda settings: settings["vars"].update(popest_methods=["census_bureau"]))

    def edit(self, name, change):
        settings = yaml.safe_load((self.folder / name).read_text())
        change(settings)
        (self.folder / name).write_text(yaml.safe_dump(settings))

    def add_target(self, name, **settings):
        self.edit("profiles.yml", lambda profiles: profiles["warehouse"]["outputs"].update({name: settings}))

    def dbt(self, *arguments, check=True):
        return run(BIN / "dbt", *arguments, "--no-use-colors", cwd=self.folder, check=check)

    def popest_nodes(self):
        return [result["unique_id"] for result in self.results() if result["unique_id"].split(".")[1] == "popest"]

    def schema_of(self, model):
        return json.loads((self.folder / "target" / "manifest.json").read_text())["nodes"][f"model.popest.{model}"]["schema"]
