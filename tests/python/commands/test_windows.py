"""What Windows asks of files, as far as Linux can show it."""

import os
import resource
import sys

import openpyxl
import pytest
from harness import run

from popest.outputs.files import replacing
from popest.outputs.marts import Marts
from popest.outputs.workbooks.of_export import write_workbook

# The command, which lists the files that it holds open as it removes a temporary folder.
WATCHING = """
import os, pathlib, tempfile
from popest.command.main import main
cleanup = tempfile.TemporaryDirectory.cleanup
def watching(folder):
    held = [os.path.realpath(link) for link in pathlib.Path("/proc/self/fd").iterdir()]
    print("open:", [path for path in held if path.startswith(folder.name)])
    cleanup(folder)
tempfile.TemporaryDirectory.cleanup = watching
main()
"""


@pytest.mark.slow
def test_the_docs_folder_is_removed_with_no_file_open(tmp_path):
    assert run(sys.executable, "-c", WATCHING, "docs", cwd=tmp_path, env={"DBT_LOG_LEVEL_FILE": "debug"}).stdout.startswith("open: []\n")


def test_outputs_are_written_in_a_folder_with_ordinary_permissions(tmp_path):
    (tmp_path / "ordinary").mkdir()
    with replacing(tmp_path, list) as scratch:
        assert scratch.stat().st_mode == (tmp_path / "ordinary").stat().st_mode


def test_a_workbook_may_have_more_sheets_than_a_process_may_have_open_files(example, tmp_path):
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    with Marts(example.database) as marts:
        free = [os.open(os.devnull, os.O_RDONLY) for _ in range(10)]
        for number in free:
            os.close(number)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(free), limits[1]))
        try:
            write_workbook(marts, tmp_path / "release.xlsx")
        finally:
            resource.setrlimit(resource.RLIMIT_NOFILE, limits)
    assert len(openpyxl.load_workbook(tmp_path / "release.xlsx", read_only=True).sheetnames) > 30
