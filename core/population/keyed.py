"""Random numbers that belong to an id, so that a change to one building leaves every other building's as they were."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from ..arrays import Floats


def keyed_uniform(ids: Iterable[str], seeds: np.random.SeedSequence, purpose: str) -> Floats:
    """A number from 0 to below 1 for each id, which depends only on the id, the seeds and the purpose."""
    key = f"{seeds.generate_state(1, np.uint64)[0]:016x}"
    texts = np.array([f"{purpose}\n{one}" for one in ids], object)
    return (pd.util.hash_array(texts, hash_key=key, categorize=False) >> np.uint64(11)) / 2.0**53
