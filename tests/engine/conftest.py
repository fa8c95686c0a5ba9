import pytest
from hypothesis import settings

from sunspread.benchmarks.measuring import SHARED_DATA

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared_data():
    if not SHARED_DATA.is_dir():
        pytest.skip(f"the real data sets are not in {SHARED_DATA}; SUNSPREAD_DATA names their folder")
    return SHARED_DATA
