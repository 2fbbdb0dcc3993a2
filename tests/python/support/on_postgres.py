"""A real Postgres server on loopback, and builds in it by a role that may only connect and create schemas."""

import csv
import glob
import io
import os
import shutil
import socket
import subprocess
import tempfile
import uuid
from collections import Counter
from contextlib import ExitStack, closing, contextmanager

import duckdb
import numpy as np
import psycopg2
import pytest
from harness import Project, run

# English by ICU's rules ignores case and punctuation at first, and its Turkish has a dotless i. Both differ from DuckDB's order.
LOCALES = {"C": "locale 'C'"} | {name: f"locale 'C' locale_provider icu icu_locale '{name}-u-ka-shifted'" for name in ("en", "tr")}
TYPES = {"VARCHAR": "text", "BIGINT": "bigint", "INTEGER": "integer", "DOUBLE": "double precision", "DATE": "date", "BOOLEAN": "boolean"}
TYPES |= {"TIMESTAMP": "timestamp without time zone"}


USER = "nobody" if os.geteuid() == 0 else None  # neither server runs as root


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def server():
    """Yields its port."""
    folders = glob.glob("/usr/lib/postgresql/*/bin") or [os.path.dirname(found) for found in [shutil.which("initdb")] if found]
    if not folders:
        pytest.skip("PostgreSQL is not installed")
    port = free_port()
    with tempfile.TemporaryDirectory() as data:
        if USER:
            shutil.chown(data, USER)

        def call(program, *arguments):
            subprocess.run([f"{folders[0]}/{program}", "-D", data, *arguments], user=USER, cwd=data, check=True, stdout=subprocess.DEVNULL)

        call("initdb", "--username", "admin", "--auth", "trust", "--no-sync", "--encoding", "UTF8", "--locale", "C")
        call("pg_ctl", "start", "--wait", "--log", f"{data}/log", "-o", f"-h 127.0.0.1 -p {port} -k {data} -F")
        try:
            Database(port, name="postgres").rows("create role popest login; create role analyst login", user="admin")
            yield port
        finally:
            call("pg_ctl", "stop", "--mode", "immediate")


@contextmanager
def pooler(database):
    """Yields the port of a PgBouncer before a database, which gives each transaction the next of several sessions."""
    program = shutil.which("pgbouncer", path=os.environ["PATH"] + ":/usr/sbin") or pytest.skip("PgBouncer is not installed")
    port = free_port()
    with tempfile.NamedTemporaryFile("w", suffix=".ini") as settings:
        settings.write(
            f"[databases]\n{database.name} = host=127.0.0.1 port={database.port} user=popest\n"
            f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\nauth_type = any\n"
            "pool_mode = transaction\nserver_round_robin = 1\nlog_connections = 0\nlog_disconnections = 0\nlog_stats = 0\n"
        )
        settings.flush()
        os.chmod(settings.name, 0o644)
        with subprocess.Popen([program, settings.name], user=USER, stderr=subprocess.PIPE, text=True) as process:
            try:
                next(line for line in process.stderr if "process up" in line)
                with ExitStack() as sessions:
                    for _ in range(3):  # each is busy while the next is opened
                        cursor = sessions.enter_context(Database(port, name=database.name).cursor())
                        cursor.execute("begin")
                        sessions.callback(cursor.execute, "commit")
                yield port
            finally:
                process.terminate()


class Database:
    def __init__(self, port, locale="en", name=None, privileges="connect, create"):
        self.port, self.name = port, name or f"test_{uuid.uuid4().hex}"
        if not name:
            self.rows(f"create database {self.name} template template0 {LOCALES.get(locale, locale)}", user="admin", name="postgres")
            self.rows(f"revoke all on database {self.name} from public; grant connect on database {self.name} to analyst", user="admin")
            self.rows(f"grant {privileges} on database {self.name} to popest", user="admin")

    @contextmanager
    def cursor(self, user="popest", name=None):
        with closing(psycopg2.connect(host="127.0.0.1", port=self.port, user=user, dbname=name or self.name)) as connection:
            connection.autocommit = True
            yield connection.cursor()

    def rows(self, query, **login):
        with self.cursor(**login) as cursor:
            cursor.execute(query)
            return cursor.fetchall() if cursor.description else None

    def target(self):
        return {"type": "postgres", "host": "127.0.0.1", "port": self.port, "user": "popest", "password": "", "dbname": self.name}

    def dbt(self, project, *arguments, env=None, **variables):
        """Runs popest's own project, by its own profile."""
        login = {"PGHOST": "127.0.0.1", "PGPORT": str(self.port), "PGUSER": "popest", "PGDATABASE": self.name}
        command = project.command(*arguments, "--target", "postgres", variables=variables)
        return run(*command, cwd=project.folder, env=login | (env or {}), check=False)

    def copy(self, project, query, table):
        """Makes a table in the schema `warehouse` of the rows of a DuckDB query."""
        with duckdb.connect(project.database, read_only=True) as connection, self.cursor() as cursor:
            rows, text = connection.sql(query), io.StringIO()
            columns = ", ".join(f'"{name}" {TYPES[str(kind)]}' for name, kind in zip(rows.columns, rows.types, strict=True))
            csv.writer(text).writerows([r"\N" if cell is None else cell for cell in row] for row in rows.fetchall())
            cursor.execute(f"create schema if not exists warehouse; create table warehouse.{table} ({columns})")
            cursor.copy_expert(rf"copy warehouse.{table} from stdin (format csv, null '\N')", io.StringIO(text.getvalue()))

    def columns(self, table):
        schema, name = table.split(".")
        query = f"select column_name, data_type from information_schema.columns where (table_schema, table_name) = ('{schema}', '{name}')"
        return self.rows(query + " order by ordinal_position")


def fill_with_text(project, inputs):
    """Gives a DuckDB project a table of text for each input, whose rows say where they are from. Returns the variables that name them."""
    folder = inputs.write(project.folder / "inputs")
    project.execute("create schema warehouse")
    for table in inputs.tables:
        rows = f"read_csv('{folder}/{table}.csv', all_varchar=true, header=true, delim=',', quote='\"', escape='\"')"
        place = f"'{table}.csv' as source_file, row_number() over () + 1 as source_line"
        project.execute(f"create table warehouse.{table} as select *, {place} from {rows}")
    return {f"popest_{table}": f"warehouse.{table}" for table in inputs.tables}


def build_both(database, project, tables, *arguments, env=None, **variables):
    """Builds from the project's warehouse `tables` on DuckDB, then from copies of them on Postgres. Returns what each printed."""
    for table in tables.values():
        database.copy(project, f"from {table}", table.removeprefix("warehouse."))
    on_duckdb = project.dbt("build", "--exclude-resource-type", "unit_test", *arguments, variables=tables | variables, check=False)
    (project.folder / "postgres").mkdir()
    return on_duckdb, database.dbt(Project(project.folder / "postgres"), "build", *arguments, env=env, **tables, **variables)


def compared_rows(database, project, table, on_duckdb=None):
    """Asserts that a table is the same on both engines: text and integers identical, floats to 1e-9. Returns its number of rows."""
    types = {name: kind for name, kind, *_ in project.rows(f"describe {on_duckdb or table}") if name not in ("build_id", "started_at")}
    exact, floats = ([name for name, kind in types.items() if (kind == "DOUBLE") == is_float] for is_float in (False, True))
    query = f"select {', '.join(exact + floats)} from "
    both = (database.rows(query + table), project.rows(query + (on_duckdb or table)))
    ours, theirs = (sorted(rows, key=lambda row: [(cell is None, cell) for cell in row]) for rows in both)
    keys = [Counter(row[: len(exact)] for row in rows) for rows in (ours, theirs)]
    assert keys[0] == keys[1], f"{table}: only on Postgres {list(keys[0] - keys[1])[:3]}, only on DuckDB {list(keys[1] - keys[0])[:3]}"
    figures = [np.array([row[len(exact) :] for row in rows], dtype=float) for rows in (ours, theirs)]
    np.testing.assert_allclose(*figures, rtol=1e-9, atol=1e-9, err_msg=table)
    return len(ours)
