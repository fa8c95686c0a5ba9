import numpy as np
import pandas as pd
import pytest
from scipy.optimize import minimize

from sunspread.core.inputs.nations import nation_of
from sunspread.core.inputs.social_groups import default_groups
from sunspread.core.population.prototypes import EDUCATIONS, HOUSEHOLD_TYPES
from sunspread.core.population.raking import rake
from sunspread.core.population.synthesis import synthesize
from sunspread.core.population.tenure import Dwellings
from sunspread.core.settings.households import HouseholdSettings
from sunspread.core.town.census import COUNTS, SIZE_COUNTS

GROUPS = default_groups()


def drawn(settings=None, **counts):
    counts = pd.DataFrame(counts, dtype=float).reindex(columns=COUNTS)
    section = np.repeat(counts.index, counts["households"].astype(int)).to_numpy()
    rng = np.random.default_rng(3)
    dwellings = Dwellings(section, section, np.zeros(len(section), bool), np.ones(len(section)))
    return synthesize(counts, dwellings, GROUPS, settings or HouseholdSettings(), nation_of("IT"), rng).assign(
        section=section
    )


def test_the_groups_are_those_of_schieras_tables():
    clerks = GROUPS.codes.index("CH")
    assert GROUPS.innovativeness.tolist() == [5, 3, 4, 4, 2, 3, 2, 3, 1]
    assert (GROUPS.weight_attitude[clerks], GROUPS.weight_norm[clerks], GROUPS.income[clerks]) == (0.465, 0.392, 1.135)
    assert GROUPS.mixing[clerks] == pytest.approx(np.array([10, 10, 70, 10, 5, 0, 0, 0, 0]) / 100)
    assert GROUPS.mixing.sum(axis=0) == pytest.approx(1)


def test_with_only_a_count_the_nation_of_table_4_comes_back():
    households = drawn(households=[40_000])
    by_group = households.groupby("group")
    shares = np.array([7.2, 9.3, 17.8, 11.3, 22.7, 13.8, 3.3, 7.5, 7.1]) / 100
    assert (by_group.size() / 40_000).tolist() == pytest.approx(shares, abs=0.001)
    assert by_group["members"].mean().tolist() == pytest.approx([2.5, 2.2, 2.7, 2.1, 1.8, 1.5, 4.3, 4.3, 2.6], abs=0.02)
    assert by_group["income"].median().tolist() == pytest.approx(29_988 * GROUPS.income, rel=0.03)
    assert np.log(households["income"]).groupby(households["group"]).std().tolist() == pytest.approx(GROUPS.gini, 0.06)
    assert (1 - by_group["owner"].mean()).tolist() == pytest.approx(GROUPS.tenants, abs=0.03)


def test_every_household_is_possible():
    households = drawn(households=[5000])
    assert (households["employed"] + households["retired"] + households["aged_under_20"] <= households["members"]).all()
    assert (households["aged_under_20"] < households["members"]).all()
    assert ((households["household_type"] == HOUSEHOLD_TYPES.index("single")) == (households["members"] == 1)).all()
    assert (households.loc[households["group"] == 0, "education"] == EDUCATIONS.index("degree")).all()


def test_sizes_people_and_tenure_are_exact_in_each_section():
    sizes = dict(zip(SIZE_COUNTS, [[39, 2], [32, 0], [17, 0], [10, 0], [2, 0], [0, 3]], strict=True))
    households = drawn(households=[100, 5], people_in_size_6=[0, 22], tenants=[54, 0], owners=[46, 5], **sizes)
    first, second = (households[households["section"] == row] for row in (0, 1))
    assert np.bincount(first["members"]).tolist() == [0, 39, 32, 17, 10, 2]
    assert sorted(second["members"]) == [1, 1, 7, 7, 8]
    assert (first["owner"].sum(), second["owner"].sum()) == (46, 5)


def test_with_households_and_population_the_sizes_add_up():
    people = drawn(households=[1000, 1000, 10], population=[1300, 3600, 400]).groupby("section")["members"].sum()
    # The last section is a care home, whose residents are in no household.
    assert people.tolist() == pytest.approx([1300, 3600, 55], abs=3)


def test_groups_follow_each_sections_education_work_and_citizenship():
    counts = {"degree": [900, 60, 200], "employed": [1100, 400, 1000], "foreign": [40, 20, 900]}
    households = drawn(households=[1000] * 3, population=[2200] * 3, retired=[300, 1000, 250], **counts)
    for trait, expected in counts.items():
        assert households.groupby("section")[trait].sum().tolist() == pytest.approx(expected, abs=35)
    most_in = pd.crosstab(households["group"], households["section"]).idxmax(axis=1)
    assert [most_in[GROUPS.codes.index(code)] for code in ("RC", "RB", "LF")] == [0, 1, 2]


def test_an_impossible_census_still_gives_its_households():
    assert len(drawn(households=[3], population=[3], aged_under_20=[3], degree=[3], foreign=[90], retired=[3])) == 3


def test_settings_stand_in_for_missing_counts_only():
    settings = HouseholdSettings(mean_members=1.8, tenant_share=0.6)
    by_section = drawn(settings, households=[1000, 1000], population=[np.nan, 3000], tenants=[np.nan, 100])
    by_section = by_section.groupby("section")[["members", "owner"]].sum()
    assert by_section.to_numpy() == pytest.approx(np.array([[1800, 400], [3000, 900]]), abs=3)


def test_raking_finds_the_weights_of_least_relative_entropy():
    rng = np.random.default_rng(0)
    weights, traits = rng.dirichlet(np.full(8, 5)), rng.integers(0, 4, (8, 2)).astype(float)
    means = rng.dirichlet(np.full(8, 5)) @ traits
    obvious = minimize(
        lambda p: p @ np.log(p / weights),
        weights,
        bounds=[(1e-9, 1)] * 8,
        tol=1e-12,
        constraints={"type": "eq", "fun": lambda p: [p.sum() - 1, *(p @ traits - means)]},
    )
    chances = rake(weights[None], traits[None], np.array([[100_000]]), 100_000 * means[None])
    assert chances[0, 0] == pytest.approx(obvious.x, abs=1e-4)
