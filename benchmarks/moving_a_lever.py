"""Played in the QGIS program by `speed.simulation.lever`: the seconds from a moved grant to the redrawn window."""

import json
import time
from collections.abc import Iterator
from typing import Any

GRANTS = (0.3, 0.15, 0.45, 0.2, 0.35)


def play(desk: Any) -> Iterator[Any]:
    yield from desk.tidy()
    yield from desk.open_dock()
    desk.dock.workflow.load(desk.folder / "study.gpkg")
    yield from desk.finish()
    panel, answers, drawn, seconds = desk.dock.tabs.what_if, list[dict[str, Any]](), list[tuple[float, bool]](), []
    panel.drawn.connect(answers.append)

    def note_map() -> None:
        if answers:
            desk.dock.repaint()
            drawn.append((time.perf_counter(), answers[-1]["runs"] == answers[-1]["of"]))

    def sharpened() -> Iterator[Any]:
        yield lambda: panel.fault.text() or (drawn and drawn[-1][1])
        if panel.fault.text():
            raise RuntimeError(panel.fault.text())
        yield from desk.rest(0.5)

    desk.canvas.mapCanvasRefreshed.connect(note_map)
    desk.turn_to(panel)
    yield from sharpened()
    for grant in GRANTS:
        answers.clear()
        drawn.clear()
        moved = time.perf_counter()
        panel.sliders.levers["policy.grant_share"].move_to(grant)
        yield from sharpened()
        seconds.append([drawn[0][0] - moved, next(when for when, is_sharp in drawn if is_sharp) - moved])
    (desk.folder / "seconds.json").write_text(json.dumps(seconds))
