PYTHON ?= python3
BIN := .venv/bin
# Between them, these use every dependency.
FLOOR_TESTS ?= tests/api tests/archive/test_restoring.py tests/positions/measurements/test_moisture.py tests/cli/test_commands.py \
	tests/project tests/report/test_pdf.py tests/tables
EXAMPLES ?= $(dir $(wildcard projects/*/project.yaml))

.PHONY: demo test quick constraints lint bench docs validate floors libraries browser pictures

demo: .venv/installed libraries
	$(BIN)/calcdoc build projects/sports-hall --lang de
	$(BIN)/calcdoc build projects/sports-hall --lang en
	$(BIN)/calcdoc build projects/house --lang de
	$(BIN)/calcdoc build projects/house --lang en

test: .venv/installed libraries browser
	$(BIN)/pytest -q -n auto

quick: lint
	$(BIN)/pytest -q -n auto --without-pages

constraints:
	rm -rf .venv
	: > constraints.txt
	$(MAKE) .venv/installed
	$(BIN)/pip freeze --exclude-editable > constraints.txt

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/installed
	$(BIN)/python -m docs.generate.units_table
	$(BIN)/python -m docs.generate.figures_page
	$(BIN)/python -m docs.generate.equations_page
	$(BIN)/python -m docs.generate.glossary_page

pictures: .venv/installed libraries browser
	$(BIN)/python -m docs.generate.pictures

# veraPDF, the reference validator for PDF/A: the one on the PATH, or else conda-forge's in .venv/verapdf.
validate: .venv/installed libraries
	set -e; scratch=$$(mktemp -d); trap 'rm -rf "$$scratch"' EXIT; \
	for project in $(EXAMPLES); do for language in de en; do \
		$(BIN)/calcdoc build "$$project" --lang $$language --out "$$scratch/$$(basename "$$project")"; \
	done; done; \
	sh .ci/verapdf "$$scratch"/*/*.pdf

bench: .venv/installed libraries browser
	@command -v pdflatex >/dev/null || sh .ci/need texlive-latex-base
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev,bench]'
	$(BIN)/python -m benchmarks

floors: libraries
	@$(PYTHON) -c "import ensurepip" 2>/dev/null || sh .ci/need python3-venv
	set -e; scratch=$$(mktemp -d); trap 'rm -rf "$$scratch"' EXIT; \
	$(PYTHON) -m venv "$$scratch"; \
	$(PYTHON) .ci/floors.py > "$$scratch/floors.txt"; \
	"$$scratch/bin/pip" install --quiet --no-compile -r "$$scratch/floors.txt" --editable . \
		hatchling jsonschema pdfplumber pytest; \
	"$$scratch/bin/pytest" -q $(FLOOR_TESTS)

.venv/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c "import ensurepip" 2>/dev/null || sh .ci/need python3-venv
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	$(BIN)/python -m compileall -q calcdoc
	@touch $@

libraries:
	@sh .ci/need libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0

browser:
	@command -v chromium >/dev/null || command -v chromium-browser >/dev/null || sh .ci/need chromium
