"""The `popest` command."""

import gc
import sys

from popest.command.console import interruptible, print_any_text


def main(argv: list[str] | None = None) -> int:
    print_any_text()
    try:
        with interruptible():
            from popest.command.arguments import run  # loading it takes long enough for a Ctrl-C to come

            return run(argv)
    except KeyboardInterrupt:
        print("popest: interrupted.", file=sys.stderr)
        return 130
    finally:
        gc.freeze()  # spares a last search for garbage as Python exits
