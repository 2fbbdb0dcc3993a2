PYTHON ?= python3
BIN := .venv/bin

.PHONY: example test lint lint-models lint-others test-spark test-cluster bench clean

example: .venv/installed
	$(BIN)/dbt build
	$(BIN)/popest export
	$(BIN)/popest report
	@echo
	@echo "Database: $${POPEST_DB:-popest.duckdb} (schema marts)"
	@echo "Exports:  exports/"
	@echo "Report:   report.html"

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@

.venv/installed-spark: .venv/installed
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev,spark]'
	touch $@

test: lint
	$(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder

lint: .venv/installed
	$(MAKE) --jobs 2 lint-models lint-others

lint-models:
	PYTHONPATH=tests/lint/startup POPEST_DB=:memory: $(BIN)/sqlfluff lint --disable-progress-bar models tests/data analyses

# dbt's templater expands each macro inside the models that call it, but skips the macro files themselves.
lint-others:
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --disable-progress-bar --ignore-local-config --config tests/lint/sqlfluff.cfg macros tests/consumer tests/added_method

test-spark: .venv/installed-spark
	$(BIN)/pytest -m spark --numprocesses 2 --dist loadfile

test-cluster: .venv/installed-spark
	$(BIN)/pytest -m cluster --capture no

bench: .venv/installed
	$(BIN)/python bench/run.py

clean:
	rm -rf target logs
