PYTHON ?= python3
BIN := .venv/bin
PYTEST := $(BIN)/pytest --numprocesses 2 --dist loadgroup --no-loadscope-reorder
SQLFLUFF := POPEST_DB=:memory: $(BIN)/sqlfluff lint --disable-progress-bar
FOLDER := example
MODELS := models tests/data analyses

.PHONY: example build-example test test-systems test-slow test-all test-cluster golden lint lint-models lint-others lint-expanded bench clean

# The example goes here, or into example/ if the database, exports or report here are the user's own.
example: .venv/installed
	@folder="$$($(BIN)/python -m popest.command.example)" && $(MAKE) --no-print-directory build-example FOLDER="$$folder"

build-example: override POPEST_DB := $(if $(filter .,$(FOLDER)),$(or $(POPEST_DB),popest.duckdb),$(FOLDER)/popest.duckdb)
build-example:
	@mkdir -p "$(FOLDER)"
	POPEST_DB="$(POPEST_DB)" $(BIN)/dbt build
	$(BIN)/popest export --database "$(POPEST_DB)" --out "$(FOLDER)/exports"
	$(BIN)/popest report --database "$(POPEST_DB)" --out "$(FOLDER)/report.html"
	@echo
	@echo "Database: $(POPEST_DB) (schema marts)"
	@echo "Exports:  $(FOLDER)/exports/"
	@echo "Report:   $(FOLDER)/report.html"

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@

.venv/installed-spark: .venv/installed
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev,spark]'
	touch $@

test: lint
	$(PYTEST) -m 'not system and not slow and not cluster'

test-systems: .venv/installed-spark
	$(PYTEST) -m system

test-slow: .venv/installed-spark
	$(PYTEST) -m 'slow and not system'

test-all: test test-systems lint-expanded test-slow

golden: .venv/installed
	$(BIN)/pytest tests/python/project/test_golden.py --freeze

test-cluster: .venv/installed-spark
	$(BIN)/pytest -m cluster --capture no

lint: .venv/installed
	$(MAKE) --jobs 2 lint-models lint-others

lint-models:
	$(SQLFLUFF) --config tests/lint/models.cfg $(MODELS)

lint-others:
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(SQLFLUFF) --ignore-local-config --config tests/lint/sqlfluff.cfg macros tests/consumer tests/added_method

# The models again, through dbt, which expands each macro where it is called.
lint-expanded: .venv/installed
	$(SQLFLUFF) $(MODELS)

bench: .venv/installed
	$(BIN)/python bench/run.py

clean:
	rm -rf target logs
