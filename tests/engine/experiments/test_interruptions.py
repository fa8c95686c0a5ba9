"""The same numbers on a cluster, with a worker lost, and after a stop."""

import json
import subprocess
import sys
import time

import pandas as pd
import pytest

from sunspread.core.experiments import runner
from sunspread.core.experiments.calibrate import CalibrationRequest, run_calibration
from sunspread.core.feedback import Feedback
from sunspread.core.stages.job import Job
from sunspread.core.study.file import Study

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


class Midway(Feedback):
    def __init__(self, act):
        super().__init__()
        self.act = act

    def progress(self, task, fraction):
        if fraction > 0.4 and self.act:
            act, self.act = self.act, None
            act()


@pytest.fixture(scope="module")
def calibrate(demo_study, tmp_path_factory):
    """Returns the text of the calibrated scenario."""
    folder = tmp_path_factory.mktemp("calibration")
    (folder / "seen.csv").write_text("year,adopters\n2019,20\n2020,26\n2021,35\n")
    request = CalibrationRequest(str(folder / "seen.csv"), ["behaviour.threshold"], points=40)

    def call(feedback, scheduler=None):
        run_calibration(demo_study, request, folder / "fit.toml", Job.of({}, 1, feedback, scheduler))
        return (folder / "fit.toml").read_text()

    return call


@pytest.fixture(scope="module")
def undisturbed(calibrate):
    return calibrate(Feedback())


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    """The address of a scheduler, and the processes of its two workers."""
    if sys.platform == "win32":
        pytest.skip("Dask's scheduler does not start under Wine")
    distributed = pytest.importorskip("distributed")
    folder, processes = tmp_path_factory.mktemp("cluster"), []

    def start(*arguments):
        command = [sys.executable, "-m", "dask", *arguments, *LOOPBACK, "--scheduler-file", "scheduler.json"]
        processes.append(subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL))

    try:
        start("scheduler", "--port", "0")
        for _ in range(2):
            start("worker", "--nthreads", "1", "--no-nanny", "--local-directory", folder)
        deadline, file = time.monotonic() + 120, folder / "scheduler.json"
        while not (file.exists() and file.read_text().rstrip().endswith("}")):
            assert time.monotonic() < deadline and processes[0].poll() is None, "the scheduler did not start"
            time.sleep(0.2)
        address = json.loads(file.read_text())["address"]
        with distributed.Client(address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
        yield address, processes[1:]
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_a_cluster_gives_the_local_roofs_and_runs(result_of, cluster, demo_files, demo_study, tmp_path):
    files = {"buildings": "buildings.gpkg", "dsm": "dsm.tif", "weather": "weather.csv"}
    inputs = [f"--{role}={demo_files / name}" for role, name in files.items()]
    result_of("roofs", *inputs, "--scheduler", cluster[0], "--out", tmp_path / "roofs.gpkg")
    result_of("simulate", demo_study, "--runs", 8, "--scheduler", cluster[0], "--out", tmp_path / "runs.gpkg")
    for file, layer in (("roofs", "roof_planes"), ("runs", "runs"), ("runs", "building_results")):
        found, local = (Study(path).read(layer, geometry=False) for path in (tmp_path / f"{file}.gpkg", demo_study))
        pd.testing.assert_frame_equal(found, local, check_exact=True)


def test_a_worker_killed_midway_changes_nothing(calibrate, undisturbed, cluster):
    address, workers = cluster
    assert calibrate(Midway(workers[0].kill), address) == undisturbed
    assert workers[0].wait(10) != 0


@pytest.mark.slow
def test_a_stopped_experiment_resumes_to_the_same_result(calibrate, undisturbed, saved_progress, monkeypatch):
    def stop():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        calibrate(Midway(stop))
    [journal] = saved_progress.iterdir()
    journal.write_bytes(journal.read_bytes()[:-5])
    saved = {json.loads(line)[0] for line in journal.read_text().splitlines()[1:-1]}

    played, play = [], runner._play
    monkeypatch.setattr(runner, "_play", lambda shared, trial: played.append(trial.key) or play(shared, trial))
    assert calibrate(Feedback()) == undisturbed
    assert len(saved) > 10 and played and not saved & set(played)
    assert not list(saved_progress.iterdir())
