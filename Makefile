PYTHON ?= python3
LISTEN ?= 127.0.0.1:2100
# The slowest tests are left to CI. `make test MARKS=` runs them too.
MARKS ?= not slow
BIN := .venv/bin

.PHONY: run test lint bench peers

run: .venv/installed
	$(BIN)/z3950d serve --demo --data z3950d-examples --listen $(LISTEN)

test: .venv/installed-test
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadgroup --no-loadscope-reorder -m "$(MARKS)"

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/installed-test
	$(BIN)/python -m benchmarks.zebra

# Python programs that the tests talk to, and that cannot share our environment. PyZ3950 runs only on Python 2.7.
PYTHON2 ?= $(firstword $(wildcard $(HOME)/.pyenv/versions/2.7*/bin/python) $(shell command -v python2.7))
peers: .venv/installed .venv/pycsw/installed
	-[ -z "$(PYTHON2)" ] || [ -d .venv/pyz3950 ] || $(PYTHON2) -m pip install --quiet --target .venv/pyz3950 mollyZ3950==2.04-molly1

.venv/pycsw/installed:
	$(PYTHON) -m venv .venv/pycsw
	.venv/pycsw/bin/pip install --quiet --disable-pip-version-check 'pycsw==2.6.*' 'SQLAlchemy<2' 'setuptools<80' psycopg2-binary
	@touch $@

.venv/pygeoapi/installed:
	$(PYTHON) -m venv .venv/pygeoapi
	.venv/pygeoapi/bin/pip install --quiet --disable-pip-version-check 'pygeoapi==0.21.*' gunicorn
	@touch $@

.venv/installed: setup.cfg setup.py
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
