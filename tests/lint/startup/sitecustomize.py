"""Python runs this as sqlfluff's workers and the tests' commands start, to spare them two kinds of idle work.

They otherwise spend up to a third of their time looking for garbage. And each compiles the same few hundred Jinja
templates, so where TEMPLATE_CACHE names a folder, the first to compile one keeps the code there for the rest.
"""

import gc
import hashlib
import importlib.util
import marshal
import os
import threading
from pathlib import Path

gc.set_threshold(200_000, 10, 10)

if "TEMPLATE_CACHE" in os.environ and importlib.util.find_spec("jinja2"):
    import jinja2

    compile_anew = jinja2.Environment.compile

    def compile_once(environment, source, *arguments, **named):
        is_dbts = type(environment).__module__.startswith("dbt") and isinstance(source, str)
        if not is_dbts or any(arguments) or any(named.values()):
            return compile_anew(environment, source, *arguments, **named)
        key = repr((jinja2.__version__, type(environment), sorted(environment.extensions), source))
        path = Path(os.environ["TEMPLATE_CACHE"], hashlib.sha256(key.encode()).hexdigest())
        if not path.exists():
            scratch = path.with_suffix(f".{os.getpid()}-{threading.get_ident()}")
            scratch.write_bytes(marshal.dumps(compile_anew(environment, source)))
            scratch.replace(path)
        return marshal.loads(path.read_bytes())

    jinja2.Environment.compile = compile_once
