"""The record that each stage leaves in a study: settings, inputs, warnings and notes."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from ..errors import InputError
from ..feedback import Feedback
from ..inputs.online.addresses import redact, redacted
from ..settings.applying import Overrides, applied, find
from ..settings.catalogue import flattened, stage_of, value_of
from ..study.file import Study
from ..study.layers import STAGES
from .job import Job

# Reading a whole city's DSM again only to sign it would take as long as assessing it.
_HASHED_BYTES = 256 << 20


class StageFeedback(Feedback):
    """Keeps one stage's warnings and notes apart while passing everything on."""

    def __init__(self, outer: Feedback) -> None:
        super().__init__()
        self._outer = outer

    def progress(self, task: str, fraction: float) -> None:
        self._outer.progress(task, fraction)

    def show(self, kind: str, text: str) -> None:
        (self._outer.warn if kind == "warning" else self._outer.note)(text)


@contextmanager
def recorded(study: Study, stage: str, inputs: Mapping[str, str | None], job: Job) -> Iterator[Job]:
    """Run a stage: drop what it makes stale, give it a job, and record what it used and said."""
    study.drop_stages(stage)
    feedback = StageFeedback(job.feedback)
    yield replace(job, feedback=feedback)
    study.put_fact(f"{stage}:settings", redacted(flattened(job.settings, stage)))
    study.put_fact(f"{stage}:inputs", {role: _signature(source) for role, source in inputs.items() if source})
    study.put_fact(f"{stage}:warnings", feedback.warnings)
    study.put_fact(f"{stage}:notes", feedback.notes)
    study.put_text(f"{stage}:seed", str(job.seed))
    summarise_record(study, job.seed)


def summarise_record(study: Study, seed: int) -> None:
    """Gather the stages' records under the plain keys of `meta`."""
    study.put_text("seed", str(seed))
    for key in ("settings", "inputs"):
        study.put_fact(key, {k: v for stage in STAGES for k, v in study.fact(f"{stage}:{key}", {}).items()})
    for key in ("warnings", "notes", "credits"):
        study.put_fact(key, list(dict.fromkeys(text for stage in STAGES for text in study.fact(f"{stage}:{key}", []))))
    rungs = {rung["topic"]: rung for stage in STAGES for rung in study.fact(f"{stage}:data_ladder", [])}
    study.put_fact("data_ladder", [rungs[topic] for topic in ("roofs", "households", "weather") if topic in rungs])


def check_overrides(study: Study, overrides: Overrides, *stages: str) -> None:
    """Refuse a setting that a finished stage has already fixed otherwise: it would silently have no effect."""
    fixed = study.settings
    wanted = applied(fixed, overrides)
    for key in (find(key).key for key in overrides):
        stage = stage_of(key)
        finished = stage in ("roofs", "households") and stage not in stages and study.text(f"{stage}:settings")
        if finished and value_of(wanted, key) != value_of(fixed, key):
            raise InputError(
                f"{key} was fixed at {value_of(fixed, key)!r} when `{stage}` ran on {study.label}, so it cannot "
                f"change here. Run `{stage}` again with the new value."
            )


def _signature(source: str) -> dict[str, str | None]:
    if "://" in source:
        return {"name": redact(source), "sha256": None}
    path = Path(source.partition("|")[0])
    if not path.is_file() or path.stat().st_size > _HASHED_BYTES:
        return {"name": path.name, "sha256": None}
    with path.open("rb") as file:
        return {"name": path.name, "sha256": hashlib.file_digest(file, "sha256").hexdigest()}
