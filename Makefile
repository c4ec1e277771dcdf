PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PIP := $(BIN)/python -m pip --disable-pip-version-check --quiet
CATALOGUES := $(wildcard mechdrill/locale/*/LC_MESSAGES/*.po)

.PHONY: run test lint bench lock

# Pass options as in: make run ARGS="--port 9000"
run: $(VENV)/.runtime
	@exec $(BIN)/mechdrill serve $(ARGS)

test: $(VENV)/.dev
	$(BIN)/pytest --numprocesses=auto $(ARGS)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/djlint --check --quiet mechdrill questions
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(VENV)/.dev
	$(BIN)/python -m benchmarks.marking_speed
	$(BIN)/python -m benchmarks.diagnosis_accuracy
	$(BIN)/python -m benchmarks.simulated_learners
	$(BIN)/python -m benchmarks.variant_speed
	$(BIN)/python -m benchmarks.bulk_jobs
	$(BIN)/python -m benchmarks.cold_page
	$(BIN)/python -m benchmarks.gradebook
	$(BIN)/python -m benchmarks.exam_day
	$(if $(DATABASE_URL),$(BIN)/python -m benchmarks.exam_day --postgres "$(DATABASE_URL)")

# Needs uv.
LOCK := uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --no-header --no-annotate
lock:
	$(LOCK) --output-file requirements.lock
	$(LOCK) --extra dev --constraint requirements.lock --output-file requirements-dev.lock

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit("Mechdrill needs Python 3.11 or newer." if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv $(VENV)

# Installing the project also compiles its translations and cuts the font for mathematics.
$(VENV)/.runtime: requirements.lock pyproject.toml hatch_build.py $(CATALOGUES) | $(BIN)/python
	$(PIP) install --requirement requirements.lock
	$(PIP) install --no-deps --editable .
	@touch $@

$(VENV)/.dev: requirements-dev.lock | $(VENV)/.runtime
	$(PIP) install --requirement requirements-dev.lock
	@touch $@
