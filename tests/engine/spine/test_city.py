"""The city of the benchmark, at a small size, gives the same study on a Dask cluster as on this machine's cores."""

import pandas as pd
import pytest

from sunspread import api
from sunspread.benchmarks.speed.city import write_city


@pytest.mark.slow
def test_the_city_is_the_same_on_dask(cli, tmp_path):
    distributed = pytest.importorskip("distributed")
    job = ("run", *write_city(tmp_path / "city", 300), "--runs=6")
    assert cli(*job, "--out", tmp_path / "here.gpkg")[0] == 0
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "local_directory": tmp_path}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster:
        status, _, errors = cli(*job, "--scheduler", cluster.scheduler_address, "--out", tmp_path / "there.gpkg")
        assert status == 0, errors
        assert cluster.scheduler.n_tasks > 6, "the work must have gone to the cluster"
    assert len(api.read_layer(tmp_path / "here.gpkg", "households")) == 1200
    for layer in ("roof_planes", "households", "building_results", "section_results", "outlook_runs", "outcomes"):
        here, there = (api.read_layer(tmp_path / f"{name}.gpkg", layer) for name in ("here", "there"))
        pd.testing.assert_frame_equal(here, there, check_exact=True)
