"""Inputs as planners bring them, through the command line to the numbers in the study."""

import json
from dataclasses import dataclass
from pathlib import Path

import pyogrio
import pytest

from sunspread.tests.engine.geodata.conftest import cells, clean, serve, street  # noqa: F401


@dataclass
class Outcome:
    status: int
    out: str
    said: str
    study: Path

    def layer(self, name):
        assert self.status == 0, self.said
        return pyogrio.read_dataframe(self.study, layer=name)

    @property
    def buildings(self):
        return self.layer("buildings").set_index("building_id")

    @property
    def error(self):
        assert self.status == 2, self.said
        assert not self.study.exists()
        (line,) = (line for line in self.said.splitlines() if line.startswith("error: "))
        return line

    @property
    def result(self):
        return next(line for line in map(json.loads, self.out.splitlines()) if line["type"] == "result")

    @property
    def report(self):
        return {each["input"]: each for each in self.result["report"]}


@pytest.fixture(scope="session")
def monthly_weather(tmp_path_factory):
    path = tmp_path_factory.mktemp("weather") / "météo d'ici.csv"
    sums = (48, 67, 115, 140, 175, 195, 205, 175, 128, 85, 50, 40)
    path.write_text("month,ghi_kwh_m2,temp_air_c\n" + "".join(f"{m},{kwh},13\n" for m, kwh in enumerate(sums, 1)))
    return path


@pytest.fixture(scope="session")
def sunspread(cli, clean, monthly_weather, tmp_path_factory):  # noqa: F811
    """Runs a command on the clean street, less and plus the options given."""

    def call(command, *arguments, **options):
        out = tmp_path_factory.mktemp("l'étude ") / "étude 1.gpkg"
        own = {} if command == "households" else {"buildings": clean[0], "dsm": clean[1], "weather": monthly_weather}
        given = {**own, "out": out, **options}
        flags = [f"--{name.replace('_', '-')}={value}" for name, value in given.items() if value]
        return Outcome(*cli(command, *arguments, *flags, "--json"), out)

    return call


@pytest.fixture(scope="session")
def reference(sunspread):
    return sunspread("roofs")
