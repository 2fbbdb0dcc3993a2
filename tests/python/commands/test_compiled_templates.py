"""The command keeps dbt's compiled templates between runs, and a kept one is never the wrong one."""

import sys

import pytest
from harness import run

RENDER = """
import sys, jinja2
from dbt_common.clients.jinja import get_template
from popest.running.compiled import keep_compiled_templates
keep_compiled_templates()
generate = jinja2.Environment._generate
jinja2.Environment._generate = lambda *arguments, **named: print("compiled", end=" ") or generate(*arguments, **named)
print(repr(get_template(sys.argv[1], {}, native="native" in sys.argv).render({"people": 2})))
"""


@pytest.fixture
def render(tmp_path):
    def rendered(*arguments, **variables):
        environment = {"TMPDIR": str(tmp_path)} | variables
        return run(sys.executable, "-c", RENDER, *arguments, cwd=tmp_path, env=environment).stdout.strip()

    return rendered


def test_a_template_is_compiled_once_and_again_when_its_text_or_its_environment_differs(render):
    assert [render("{{ people + 1 }}") for _ in range(2)] == ["compiled '3'", "'3'"]
    assert render("{{ people + 2 }}") == "compiled '4'"
    assert render("{{ people + 1 }}", "native").startswith("compiled")
    assert render("{{ people + 1 }}", POPEST_KEEP_TEMPLATES="0") == "compiled '3'"


def test_a_damaged_file_is_passed_over_and_mended(render, tmp_path):
    render("{{ people }}")
    [kept] = tmp_path.glob("*/popest_*")
    kept.write_bytes(kept.read_bytes()[:25])
    assert [render("{{ people }}") for _ in range(2)] == ["compiled '2'", "'2'"]


def test_a_folder_that_someone_else_may_have_planted_is_not_read(render, tmp_path):
    render("{{ people }}")
    [folder] = tmp_path.iterdir()
    folder.symlink_to(folder.rename(tmp_path / "planted"))
    assert render("{{ people }}") == "compiled '2'"
