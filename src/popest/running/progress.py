"""Shows a dbt run as a progress bar on a terminal, and as plain lines elsewhere."""

import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from tqdm import tqdm

GATE, _STOPPING = "chk_popest__gate", "int_popest__checked_studies"
_EARLY_STOP = "The inputs alone stop this run."  # as the macro stop_early words it
_ERRORS = ("RunResultError", "RunResultFailure", "MainEncounteredError")


class Progress:
    """Takes dbt's events. Passes on errors and popest's own messages, and counts the nodes that end.

    It logs the warnings and errors too, since dbt's own logger words every event before it drops most.
    """

    def __init__(self, log: Path) -> None:
        self.log = log
        self.bar: tqdm[Any] | None = None
        self.done = self.total = 0
        self.summary: list[str] = []  # what the gate said of the findings, which is kept for the end
        self.log_fault: OSError | None = None
        self.has_stopped_early = False

    def __call__(self, event: Any) -> None:
        """dbt waits for ever on a thread in which a callback raises, as writing does on a full disk."""
        if event.info.name == "NodeFinished" and _EARLY_STOP in event.data.run_result.message:
            self.has_stopped_early = True
        if self.has_stopped_early and event.info.level == "error" and _STOPPING in event.info.msg:
            return
        with suppress(OSError):
            self._show(event)
        if event.info.level in ("warn", "error"):
            try:
                with self.log.open("a", encoding="utf-8") as file:
                    print(f"{event.info.ts.ToJsonString()} [{event.info.level}] {event.info.msg}", file=file)
            except OSError as error:
                self.log_fault = error

    def whereabouts(self) -> str:
        return f"{self.log} could not be written: {self.log_fault.strerror}." if self.log_fault else f"Its log is {self.log}."

    def _show(self, event: Any) -> None:
        name = event.info.name
        if name == "LogStartLine" and not self.has_stopped_early:
            self._start(event.data.total, event.data.node_info.node_name)
        elif name == "NodeFinished" and not self.has_stopped_early:
            self._advance()
        elif name == "JinjaLogInfo" and event.data.node_info.node_name == GATE:
            self.summary.append(event.info.msg)
        elif name == "JinjaLogInfo":
            tqdm.write(event.info.msg, file=sys.stderr)
        elif name == "MainEncounteredError" and not event.data.exc:  # Ctrl-C, which the command reports
            self.close()
        elif name in _ERRORS:
            self.close()
            while self.summary:
                print(self.summary.pop(0), file=sys.stderr)
            lines = [line for line in event.info.msg.splitlines() if not line.startswith("  > ") and f" in model {GATE} (" not in line]
            print(*lines, sep="\n", end="\n" * bool(lines), file=sys.stderr)

    def _start(self, total: int, node: str) -> None:
        if not self.total and sys.stderr.isatty():
            layout = "{percentage:3.0f}%|{bar:30}| {n_fmt}/{total_fmt} {elapsed} {desc}"
            self.bar = tqdm(total=total, bar_format=layout, dynamic_ncols=True, leave=False)
        self.total = total
        if self.bar is not None:
            self.bar.set_description_str(node.rpartition("popest__")[2])

    def _advance(self) -> None:
        self.done += 1
        if self.bar is not None:
            self.bar.update()
        elif self.total and self.done * 10 // self.total > (self.done - 1) * 10 // self.total:
            print(f"step {self.done} of {self.total}", file=sys.stderr, flush=True)

    def close(self) -> None:
        if self.bar is not None:
            self.bar.close()
