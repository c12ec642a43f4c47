PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --require-hashes -r

.PHONY: run test lint format bench pin

run: .venv/.run
	@$(BIN)/python -m bot

test: .venv/.dev
	$(BIN)/python -m pytest -q

bench: .venv/.dev
	$(BIN)/python -m compileall -q bot catalogs core dialogs locales
	$(BIN)/python -m benchmarks

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

format: .venv/.dev
	$(BIN)/ruff format .
	$(BIN)/ruff check --fix .

# Needs uv. Run it after changing the dependencies in pyproject.toml.
PIN := uv pip compile pyproject.toml --quiet --universal --generate-hashes --no-header
pin:
	$(PIN) -o requirements.txt
	$(PIN) --extra dev --constraint requirements.txt --no-annotate -o requirements-dev.txt

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.run: requirements.txt | $(BIN)/python
	@echo "Installing the pinned dependencies into .venv ..."
	@$(INSTALL) requirements.txt
	@$(BIN)/python -m compileall -q bot catalogs core dialogs locales
	@touch $@

.venv/.dev: requirements-dev.txt pyproject.toml | $(BIN)/python
	$(INSTALL) requirements-dev.txt
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	@touch $@ .venv/.run
