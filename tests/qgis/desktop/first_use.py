"""From the zip to the demo's report, in a profile that has neither the plugin nor an engine."""

import subprocess

import pyplugin_installer
import qgis.utils
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QDialog


def play(desk):
    yield from desk.tidy()
    assert "sunspread" not in qgis.utils.available_plugins
    (plugin,) = desk.folder.glob("*.zip")
    pyplugin_installer.instance().installFromZipFile(str(plugin))
    yield from desk.open_dock()
    dock, complaints = desk.dock, []

    def install():
        dialog = QApplication.activeModalWidget()
        desk.click(dialog.install_button)
        dialog.worker.finished.connect(lambda: (complaints.append(dialog.outcome.text()), dialog.close()))

    # The click returns once the dialog that it opens has closed.
    QTimer.singleShot(0, install)
    desk.click(dock.data.demo_button)
    yield from desk.finish()
    assert complaints == [""], complaints
    assert dock.tabs.currentWidget() is dock.policies, dock.bar.message.text()

    desk.click(dock.bar.next_button)
    yield from desk.finish()
    assert dock.tabs.currentWidget() is dock.results, dock.bar.message.text()

    desk.click(dock.results.buttons[dock.results.publish])
    yield from desk.rest()
    desk.click(dock.results.publish.report_button)
    (dialog,) = [each for each in dock.findChildren(QDialog) if each.isVisible()]
    dialog.opens.setChecked(False)
    desk.click(dialog.write_button)
    yield from desk.finish()
    pdf = dock.studies.current.path.with_suffix(".pdf")
    assert "Rules and prices" in subprocess.check_output(["pdftotext", pdf, "-"], text=True), dock.bar.message.text()
    desk.window.grab().save(str(desk.folder / "end.png"))
