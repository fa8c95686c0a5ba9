import json

import pytest

from sunspread.core.experiments import journal


@pytest.fixture(autouse=True)
def saved_progress(tmp_path, monkeypatch):
    folder = tmp_path / "progress"
    monkeypatch.setattr(journal, "journal_folder", lambda: folder)
    return folder


@pytest.fixture(scope="session")
def result_of(cli):
    """The `result` line of a command that must succeed."""

    def call(*arguments):
        status, out, err = cli(*arguments, "--json")
        assert status == 0, err
        return json.loads(out.splitlines()[-1])

    return call


@pytest.fixture(scope="session")
def refusal_of(cli):
    def call(*arguments):
        status, _, err = cli(*arguments)
        assert status == 2, err
        return err.splitlines()[-1]

    return call
