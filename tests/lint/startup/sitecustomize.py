"""Python runs this as sqlfluff's workers and the tests' commands start. They otherwise spend up to a third of their time
looking for garbage.
"""

import gc

gc.set_threshold(200_000, 10, 10)
