import geopandas as gpd
import pytest
from scipy import stats

from sunspread import api

pytestmark = pytest.mark.filterwarnings("ignore::sunspread.api.SunspreadWarning")


def test_the_stages_one_by_one_give_what_the_command_gives_at_once(demo_files, demo_study, tmp_path):
    study, tasks = tmp_path / "study.gpkg", set()
    with pytest.warns(api.SunspreadWarning, match="synthetic"):
        api.roofs(
            buildings=demo_files / "buildings.gpkg",
            dsm=demo_files / "dsm.tif",
            weather=demo_files / "weather.csv",
            out=study,
        )
    api.households(study, census=demo_files / "census.gpkg", out=study)
    summary = api.simulate(study, runs=8, out=study, progress=lambda task, _: tasks.add(task))
    assert "one-to-many" in summary
    assert "Simulating one-to-one" in tasks
    assert api.read_layer(study, "building_results").equals(api.read_layer(demo_study, "building_results"))


@pytest.mark.slow
def test_order_and_crs_of_the_inputs_leave_adoption_within_sampling_error(demo_files, tmp_path):
    """Households are drawn anew for each seed, so the sample is of whole studies."""
    roofs = {}
    for form in ("plain", "changed"):
        for name in ("buildings", "census"):
            layer = gpd.read_file(demo_files / f"{name}.gpkg")
            layer = layer.sample(frac=1, random_state=1).to_crs(4326) if form == "changed" else layer
            layer.to_file(tmp_path / f"{form}-{name}.gpkg")
        roofs[form] = tmp_path / f"{form}.gpkg"
        api.roofs(
            buildings=tmp_path / f"{form}-buildings.gpkg",
            dsm=demo_files / "dsm.tif",
            weather=demo_files / "weather.csv",
            out=roofs[form],
        )

    def installed_kwp(form, seed):
        out, few = tmp_path / "out.gpkg", {"demand.profiles": 40}
        api.households(roofs[form], census=tmp_path / f"{form}-census.gpkg", seed=seed, settings=few, out=out)
        api.simulate(out, scenarios="one-to-one", runs=2, seed=seed, out=out)
        return api.read_layer(out, "runs")["installed_kwp"].mean()

    plain, changed = ([installed_kwp(form, seed) for seed in range(3)] for form in roofs)
    assert stats.ttest_ind(plain, changed).pvalue > 0.01
    assert sum(changed) == pytest.approx(sum(plain), rel=0.05)


def test_bad_input_raises_the_one_error(demo_study, tmp_path):
    with pytest.raises(api.InputError, match="Did you mean curve"):
        api.read_layer(demo_study, "curves")
    with pytest.raises(api.InputError, match=r"missing\.shp"):
        api.run(buildings="missing.shp", height_field="h", weather="w.epw", out=tmp_path / "s.gpkg")
