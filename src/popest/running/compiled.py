"""Keeps the Python that Jinja makes of dbt's templates, which dbt would otherwise make anew in every run.

A template is found again by a checksum of its text, the libraries' versions and the environment's settings, so an
edited one is never met in its old form. Jinja's own cache holds them, in a temporary folder that it refuses unless
only this user can open it. Any fault in the cache means only that the template is compiled.
"""

import hashlib
import os
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path
from types import CodeType
from typing import Any

import jinja2
from jinja2.bccache import Bucket

_compile = jinja2.Environment.compile
_in_memory: dict[tuple[str, str], CodeType] = {}


@cache
def _versions() -> str:
    return f"{jinja2.__version__} {version('dbt-common')}"


@cache
def _store() -> jinja2.FileSystemBytecodeCache:
    return jinja2.FileSystemBytecodeCache(pattern="popest_%s.cache")


def _is_on() -> bool:
    return os.environ.get("POPEST_KEEP_TEMPLATES") != "0" and not os.environ.get("DBT_MACRO_DEBUGGING")


def kept_folder() -> Path | None:
    with suppress(OSError, RuntimeError):
        return Path(_store().directory) if _is_on() else None
    return None


def _from_store(environment: jinja2.Environment, settings: str, source: str) -> CodeType:
    key = hashlib.sha256((settings + source).encode(errors="surrogatepass")).hexdigest()
    bucket = Bucket(environment, key, checksum=key)
    with suppress(Exception):
        _store().load_bytecode(bucket)
    if bucket.code is None:
        bucket.code = _compile(environment, source)
        with suppress(OSError, RuntimeError):
            _store().dump_bytecode(bucket)
    return bucket.code


def _compile_once(environment: jinja2.Environment, source: Any, *arguments: Any, **named: Any) -> Any:
    kind = type(environment)
    if kind.__module__ != "dbt_common.clients.jinja" or not isinstance(source, str) or any(arguments) or any(named.values()):
        return _compile(environment, source, *arguments, **named)
    settings = f"{_versions()} {kind.__name__} {environment.undefined.__qualname__} {sorted(environment.extensions)}"
    if (settings, source) not in _in_memory:
        _in_memory[settings, source] = _from_store(environment, settings, source)
    return _in_memory[settings, source]


def keep_compiled_templates() -> None:
    if _is_on():
        jinja2.Environment.compile = _compile_once  # type: ignore[assignment,method-assign]
