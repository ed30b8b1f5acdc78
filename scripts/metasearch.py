"""Search a catalogue with QGIS's own MetaSearch dialog, and say for which hits its "Add Data" button is lit.

Run it with the system's Python, which Debian's python3-qgis is installed for:

    /usr/bin/python3 scripts/metasearch.py http://127.0.0.1:2100/Default/csw "roads Boston"

The dialog is not shown. Its settings are made afresh, so it has no connection but the one that is given.
"""

import os
import sys
import tempfile

PLUGINS = "/usr/share/qgis/python/plugins"
ACTIONS = ("Wms", "Wfs", "Wcs", "Ams", "Afs", "GisFile")


def report(url: str, keywords: list[str]) -> int:
    """Print each search's hits, and the services that each offers. Returns the number of errors that QGIS showed."""
    from qgis.core import QgsApplication, QgsSettings
    from qgis.gui import QgsMapCanvas
    from qgis.PyQt.QtWidgets import QMessageBox

    application = QgsApplication([], True)
    application.initQgis()
    from MetaSearch.dialogs.maindialog import MetaSearchDialog

    class Window:
        """The one part of QGIS's main window that the dialog needs."""

        canvas = QgsMapCanvas()

        def mapCanvas(self) -> QgsMapCanvas:
            return self.canvas

    errors: list[str] = []
    QMessageBox.warning = lambda parent, title, text: errors.append(f"{title}: {text}")
    QgsSettings().setValue("/MetaSearch/z3950d/url", url)
    dialog = MetaSearchDialog(Window())
    dialog.spnRecords.setValue(50)
    for words in keywords:
        dialog.leKeywords.setText(words)
        dialog.search()
        print(f"{words!r}: {dialog.lblResults.text()}")
        for row in range(dialog.treeRecords.topLevelItemCount()):
            item = dialog.treeRecords.topLevelItem(row)
            dialog.treeRecords.setCurrentItem(item)
            lit = [name for name in ACTIONS if getattr(dialog, f"mActionAdd{name}").isEnabled()]
            print(f"  {' '.join(lit) if dialog.tbAddData.isEnabled() else 'grey':12} {item.text(1)[:90]}")
    print(*errors, sep="\n", end="", file=sys.stderr)
    return len(errors)


def main() -> None:
    """Search the address in the first argument for each of the others."""
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(QT_QPA_PLATFORM="offscreen", HOME=home, XDG_CONFIG_HOME=home, XDG_RUNTIME_DIR=home)
        sys.path.append(PLUGINS)
        status = report(sys.argv[1], sys.argv[2:])
    sys.exit(status)


if __name__ == "__main__":
    main()
