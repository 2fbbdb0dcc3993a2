"""Python runs this as each of sqlfluff's workers starts. They otherwise spend a third of their time looking for garbage."""

import gc

gc.set_threshold(200_000, 10, 10)
