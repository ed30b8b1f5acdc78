PYTHON ?= python3
LISTEN ?= 127.0.0.1:2100
BIN := .venv/bin

.PHONY: run test lint bench

run: .venv/installed
	$(BIN)/z3950d serve examples --listen $(LISTEN)

test: .venv/installed-test
	$(BIN)/pytest

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/installed-test
	$(BIN)/python -m benchmarks.zebra

.venv/installed: setup.cfg
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "z3950d needs Python 3.11 or later: try make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

.venv/installed-test: .venv/installed
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[test]'
	@touch $@

.venv/installed-lint: .venv/installed-test
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[lint]'
	@touch $@
