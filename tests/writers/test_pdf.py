import io
import re
import shutil
import subprocess
from base64 import b64encode
from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image
from pypdf import PdfReader
from PySide6.QtGui import QImage, QPainter, QTextLayout

import frpgui
from frpgui.members.base import CancelledError, Job
from frpgui.model.language import Language
from frpgui.model.units import SI, Quantity, Units
from frpgui.report.report import Check, Page
from frpgui.writers.painters.reading_order import in_reading_order
from frpgui.writers.pdf import write_pdf
from frpgui.writers.pdf.flow import Strip, mirror, paged
from frpgui.writers.pdf.lettering import Face
from tests.writers.made_up import (
    analysis_of,
    bill_overview,
    load_table,
    report_of,
    run_without_display,
)

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.fixture
def path(tmp_path):
    return tmp_path / "report.pdf"


def pages_in(path):
    """Return each page's text as poppler reads it, with single spaces."""
    if not shutil.which("pdftotext"):
        pytest.skip("reading a PDF back needs poppler's pdftotext")
    command = ["pdftotext", "-layout", "-enc", "UTF-8", path, "-"]
    read = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    assert "Syntax" not in read.stderr
    return [" ".join(page.split()) for page in read.stdout.split("\f")[:-1]]


def test_the_report_has_its_title_block_working_and_page_numbers(path):
    analysis = analysis_of({"C1": report_of("=1+2")}, name="Tower <b>", engineer="An engineer")
    frpgui.export_pdf(analysis, path, "us")
    pages = pages_in(path)
    for words in ("Tower <b>", "An engineer", f"frpgui {frpgui.__version__}"):
        assert words in pages[0]
    assert "15.75 in" in pages[1]
    assert "=1+2 strength 775.6 674.4 kip 1.150 Fails" in pages[1]
    assert "A warning about 1 in." in pages[1]
    for words in ("= 2 × 500 / 100 = 10 MPa", "1.45 ksi", "M (kip·ft)", "Plane sections stay"):
        assert words in " ".join(pages)
    for number, page in enumerate(pages, start=1):
        assert f"Page {number} of {len(pages)}" in page


def test_the_overview_comes_first_and_the_contents_point_to_each_member(path):
    frpgui.export_pdf(analysis_of({"A1": report_of(), "B2": report_of()}, bill_overview()), path)
    pages = pages_in(path)
    assert "Every column can be saved." in pages[1]
    assert "Total 17.5 710.00" in pages[2]
    for name in ("A1", "B2"):
        number = int(re.search(rf"Column {name} (\d+)", pages[2])[1])
        assert f"Column {name} ✗ It carries" in pages[number - 1]


def test_the_cover_has_the_job_its_people_and_the_logo_and_every_page_the_fingerprint(path):
    logo = io.BytesIO()
    Image.new("RGB", (60, 20), "red").save(logo, "png")
    facts = {"job": "J-2041", "checker": "A checker", "revision": "Rev-B"}
    analysis = analysis_of({"C1": report_of()}, logo=b64encode(logo.getvalue()).decode(), **facts)
    frpgui.export_pdf(analysis, path)
    pages = pages_in(path)
    assert all(text in pages[0] for text in facts.values())
    assert all(analysis.fingerprint in page for page in pages)
    assert [picture.image.size for picture in PdfReader(path).pages[0].images] == [(60, 20)]


def test_a_damaged_logo_is_named(path):
    analysis = analysis_of({}, logo=b64encode(b"\x89PNG and no more").decode())
    with pytest.raises(frpgui.InputError, match="Logo: the picture is damaged"):
        frpgui.export_pdf(analysis, path)


def test_each_bookmark_leads_to_the_page_with_its_heading(path):
    frpgui.export_pdf(analysis_of({"A1": report_of(), "ستون": report_of()}, bill_overview()), path)
    reader, pages = PdfReader(path), pages_in(path)
    tops = [mark for mark in reader.outline if not isinstance(mark, list)]
    assert [mark.title for mark in tops[-2:]] == ["Column A1", "Column ستون"]
    assert {"Inputs", "Calculation"} <= {mark.title for mark in reader.outline[-1]}
    for mark in (*tops[:-1], *reader.outline[-1]):
        assert mark.title in pages[reader.get_destination_page_number(mark)]


def test_a_crowded_summary_keeps_to_one_page(path):
    checks = [Check(f"K{number}", number, 75, Quantity.FORCE) for number in range(20)]
    report = report_of(checks=checks, warnings=["Many words. " * 20] * 10)
    frpgui.export_pdf(analysis_of({"C1": report}), path)
    pages = pages_in(path)
    assert "K19" in pages[1] and "Contents" in pages[2]


def test_a_summary_has_no_inputs_or_calculation_and_is_called_one(path):
    frpgui.export_pdf(analysis_of({"C1": report_of()}), path, summary=True)
    text = " ".join(pages_in(path))
    assert "Summary report" in text and "It carries" in text and "Plane sections" in text
    assert "Inputs" not in text and "Confining pressure" not in text


def test_a_persian_report_runs_from_the_right_but_its_formulas_do_not(path):
    write_pdf(analysis_of({"C1": report_of()}), path, Units(language=Language.PERSIAN))
    pages = " ".join(pages_in(path))
    assert re.search(r"1\.150\W+kN\W+3000\W+3450\W+Wrapped strength", pages)
    assert "fl = 2 E t ε / D" in pages


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize("angle", [0, -90])
def test_letters_are_not_mirrored_whichever_way_the_line_runs(angle, mirrored):
    handedness = []

    class Watched(QPainter):
        def drawText(self, *_):
            handedness.append(self.transform().determinant())

    image = QImage(10, 10, QImage.Format.Format_RGB32)
    with Watched(image) as painter:
        if mirrored:
            mirror(painter, 10)
        painter.rotate(angle)
        Face(9).paint(painter, 0, 0, "Load (kN)")
    assert handedness == [1]


def test_a_table_repeats_its_headings_and_loses_no_row_between_pages(path):
    page = Page("Loads", lambda: [load_table([0.5] * 120)])
    frpgui.export_pdf(analysis_of({"C1": report_of(pages=[page])}), path)
    pages = [page for page in pages_in(path) if "0.500" in page]
    assert len(pages) > 2
    assert all("Load P (kN) D/C" in page for page in pages)
    assert re.findall(r"L(\d+) ", " ".join(pages)) == [str(number) for number in range(120)]


def test_a_heading_is_not_left_at_the_foot_of_a_page():
    strips = [Strip(70, print), Strip(10, print, joined=True), Strip(30, print)]
    assert [len(leaf.strips) for leaf in paged(strips, "", 100)] == [1, 2]


def test_wrapped_text_fits_and_loses_nothing():
    face, text = Face(9), "A few words, then " + "W" * 30 + "i" * 80 + "W" * 60 + " and more"
    lines = face.wrap(text, 800)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert max(map(face.width, lines)) <= 801


@pytest.mark.parametrize(
    ("text", "from_the_left"),
    [
        ("Column ستون C1 طبقه 2", ["Column", "2", "طبقه", "C1", "ستون"]),
        ("Under بار مرده: 7 plies", ["Under", "مرده", "بار", "7", "plies"]),
        ("ستون needs 3 of کربن", ["ستون", "needs", "3", "کربن"]),
    ],
)
def test_a_persian_name_reads_from_the_right_inside_an_english_sentence(text, from_the_left):
    fenced = in_reading_order(text)
    layout = QTextLayout("\u200e" + fenced, Face(9).font)
    layout.beginLayout()
    line = layout.createLine()
    layout.endLayout()
    places = [line.cursorToX(1 + fenced.index(word) + len(word) // 2)[0] for word in from_the_left]
    assert places == sorted(places)


def test_it_writes_on_a_worker_thread(path):
    with ThreadPoolExecutor(1) as pool:
        pool.submit(write_pdf, analysis_of({"C1": report_of()}), path, SI).result()
    assert "It carries 3000 kN." in pages_in(path)[1]


def test_cancelling_among_the_pages_leaves_the_old_file(path):
    path.write_text("old")
    job = Job(on_progress=lambda done, _: done > 0.6 and job.cancelled.set())
    with pytest.raises(CancelledError):
        write_pdf(analysis_of({"C1": report_of()}), path, SI, job)
    assert (list(path.parent.iterdir()), path.read_text()) == ([path], "old")


def test_it_needs_no_display_but_starts_qt_only_on_the_main_thread(path):
    script = """
import sys, frpgui
from concurrent.futures import ThreadPoolExecutor
from tests.writers.made_up import analysis_of
print(ThreadPoolExecutor().submit(frpgui.export_pdf, analysis_of({}), sys.argv[1]).exception())
frpgui.export_pdf(analysis_of({}), sys.argv[1])
"""
    said = run_without_display(script, path)
    assert b"Qt must start on the main thread" in said
    assert "There are no members" in pages_in(path)[1]
