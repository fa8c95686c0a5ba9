"""From a study to the report's three files. Layouts are widgets' kin, so this runs on the main thread."""

from __future__ import annotations

import tempfile
from collections.abc import Generator
from contextlib import closing
from dataclasses import astuple, dataclass
from pathlib import Path

from qgis.core import QgsFeedback, QgsProject

from ..errors import BadInput, Cancelled
from ..styles.difference import queries_unremarked
from ..translation import tr
from .blocks import Chapter
from .content.chapters import report_blocks
from .content.summary import first_page
from .content.workbook import workbook_sheets
from .layout.atlas import atlas_layout
from .layout.flow import Flow
from .layout.map_layers import MapLayers
from .layout.paper import Paper
from .layout.pdf import page_count, print_pages
from .subject import Subject
from .xlsx import write_workbook

SETTING_SHARE = 0.4


@dataclass(frozen=True)
class ReportFiles:
    pdf: Path
    tables: Path
    project: Path

    @classmethod
    def beside(cls, pdf: Path) -> ReportFiles:
        """Named so that they cannot be the planner's own project or workbook of the same name."""
        return cls(pdf, pdf.with_name(f"{pdf.stem}-tables.xlsx"), pdf.with_name(f"{pdf.stem}-layout.qgz"))


def write_report(subject: Subject, files: ReportFiles, with_atlas: bool, feedback: QgsFeedback) -> None:
    """An earlier report stays as it is until the new one is complete."""
    with tempfile.TemporaryDirectory(prefix=".sunspread-", dir=files.pdf.parent) as folder:
        drafts, project = ReportFiles.beside(Path(folder) / files.pdf.name), QgsProject()
        try:
            with queries_unremarked(), closing(_draft(subject, project, drafts, with_atlas)) as steps:
                for done in steps:
                    feedback.setProgress(100 * done)
                    if feedback.isCanceled():
                        raise Cancelled(tr("Cancelled."))
        finally:
            project.clear()
        for draft, file in zip(astuple(drafts), astuple(files)):
            try:
                draft.replace(file)
            except OSError:
                message = tr("{file} could not be replaced. Close it in any other program, or choose another name.")
                raise BadInput(message.format(file=file)) from None


def _draft(subject: Subject, project: QgsProject, files: ReportFiles, with_atlas: bool) -> Generator[float, None, None]:
    """Yields the share of the work that is done."""
    blocks, caution = report_blocks(subject), subject.brief_caution
    layers = MapLayers(project, subject)
    flow = Flow(Paper(project, subject.title), layers, [each.text for each in blocks if isinstance(each, Chapter)])
    flow.first_page(list(first_page(subject)))
    for place, block in enumerate(blocks):
        flow.add(block)
        yield SETTING_SHARE * place / len(blocks)
    layouts = [flow.finish(subject.title, caution)]
    if with_atlas and (atlas := atlas_layout(subject, layers, caution)) is not None:
        layouts.append(atlas)
    pages = sum(map(page_count, layouts))
    for page, _ in enumerate(print_pages(layouts, files.pdf, subject.title, layers.has_pictures)):
        yield SETTING_SHARE + (1 - SETTING_SHARE) * page / pages
    write_workbook(workbook_sheets(subject), files.tables)
    project.setTitle(subject.title)
    if not project.write(str(files.project)):
        message = tr("{file} could not be written. Choose a folder that you may write to.")
        raise BadInput(message.format(file=files.project.name))
