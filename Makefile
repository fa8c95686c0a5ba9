# Every target first installs what it lacks: QGIS from the system's packages, the engine into .build/.
BUILD := .build
VENV := $(BUILD)/venv
PYTHON := $(CURDIR)/$(VENV)/bin/python
# Tools see the checkout as the package `sunspread`. Its root must stay off sys.path: see tests/qgis/run.sh.
LINKED := $(CURDIR)/$(BUILD)/path
TOOLS := $(CURDIR)/$(VENV)/bin
SUNSPREAD := "$(PYTHON)" -I "$(CURDIR)/core/cli/launch.py"
SIZE ?= small
ONLY ?=
TESTS ?= not slow
# For test-windows and test-qgis-ltr: pytest's arguments, and where their large environments are kept.
SELECT ?=
SYSTEMS ?= $(CURDIR)/$(BUILD)/systems
LTR := $(SYSTEMS)/qgis-ltr

export SUNSPREAD_PYTHON := $(PYTHON)

.PHONY: demo test test-all kernels lint test-engine test-qgis test-windows test-qgis-ltr zip bench validate reference \
	docs figures translations screenshots qgis programs clean

demo: qgis $(VENV)/.engine
	@scripts/demo.sh "$(BUILD)/demo" $(SIZE)

# Side by side, so that no core waits while packages download or QGIS starts.
test:
	scripts/system_packages.sh python
	$(MAKE) --no-print-directory --jobs=3 --keep-going --output-sync=target programs kernels lint test-qgis test-engine

test-all:
	$(MAKE) --no-print-directory test TESTS=

# Otherwise each of the tests' processes would compile the same kernels at the same time.
kernels: $(VENV)/.engine
	@mkdir -p "$(BUILD)/kernels" && cd "$(BUILD)/kernels" && $(SUNSPREAD) demo --out . >log 2>&1 && \
		$(SUNSPREAD) run --buildings buildings.gpkg --dsm dsm.tif --weather weather.csv --runs 1 --out study.gpkg \
		--scenario today --scenario one-to-many >log 2>&1 || { cat log; exit 1; }

lint: $(VENV)/.tools
	"$(TOOLS)/ruff" check .
	"$(TOOLS)/ruff" format --check .
	cd "$(LINKED)" && "$(TOOLS)/mypy" --cache-dir ../mypy --config-file sunspread/pyproject.toml -p sunspread
	cd "$(LINKED)" && "$(TOOLS)/lint-imports" --no-cache sunspread/pyproject.toml

test-engine: programs kernels $(VENV)/.tools
	"$(TOOLS)/pytest" -q -n auto --maxprocesses 4 --dist loadfile -m "$(TESTS)"

test-qgis: programs kernels $(VENV)/.tools
	tests/qgis/run.sh -q --durations 8 -m "$(TESTS)"

test-windows: $(VENV)/.engine
	@scripts/system_packages.sh windows
	tests/windows/run.sh "$(SYSTEMS)/windows" -q -m "$(TESTS)" $(SELECT)

test-qgis-ltr: programs kernels $(VENV)/.tools $(LTR)/.installed
	QGIS_PYTHON="$(LTR)/bin/python3" micromamba run --prefix "$(LTR)" tests/qgis/run.sh -q -m "$(TESTS)" $(SELECT)

docs: $(VENV)/.tools
	rm -rf help
	"$(PYTHON)" -I -m sphinx --quiet --fail-on-warning -d "$(BUILD)/doctrees" docs help
	@echo "Open $(CURDIR)/help/index.html"

figures: $(VENV)/.tools
	"$(PYTHON)" -I -m sunspread.scripts.figures $(ONLY)

zip: docs
	python3 scripts/build_zip.py

bench: $(VENV)/.tools
	scripts/system_packages.sh benchmarks
	"$(PYTHON)" -I -m sunspread.benchmarks speed $(ONLY)

validate: $(VENV)/.tools
	"$(PYTHON)" -I -m sunspread.benchmarks validation $(ONLY)

reference: $(VENV)/.engine
	"$(PYTHON)" -I scripts/write_reference.py

translations: $(VENV)/.engine
	"$(PYTHON)" -I scripts/update_translations.py

screenshots: programs $(VENV)/.engine
	scripts/screenshots.sh

qgis:
	@scripts/system_packages.sh qgis

# QGIS, and what the tests drive beside it: a virtual screen, MapServer and Chromium.
programs:
	@scripts/system_packages.sh qgis tests

$(LTR)/.installed:
	rm -rf "$(LTR)"
	scripts/conda_forge.sh "$(LTR)" qgis=3.44 python=3.12 pytest
	@# The tests set PYTHONPATH themselves, and would prefer Debian's qgis_process.bin.
	echo "$(LTR)/share/qgis/python" >"$(LTR)/lib/python3.12/site-packages/qgis.pth"
	ln -sf qgis_process "$(LTR)/bin/qgis_process.bin"
	touch "$@"

$(VENV)/.engine: resources/engine-packages.txt
	@scripts/system_packages.sh python
	@echo "Installing the engine's packages into $(VENV)"
	@python3 -I -m venv "$(VENV)"
	@"$(PYTHON)" -I -m pip install --quiet --no-compile -r resources/engine-packages.txt
	@mkdir -p "$(LINKED)" && ln -sfn "$(CURDIR)" "$(LINKED)/sunspread"
	@echo "$(LINKED)" > "$$("$(PYTHON)" -I -c 'import site; print(site.getsitepackages()[0])')/sunspread.pth"
	@touch "$@"

$(VENV)/.tools: $(VENV)/.engine tests/packages.txt
	"$(PYTHON)" -I -m pip install --quiet --no-compile -r tests/packages.txt
	touch "$@"

clean:
	rm -rf "$(BUILD)" build dist help
