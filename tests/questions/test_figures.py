import base64
import io
import random
from xml.etree import ElementTree

import pylopdf
import pytest
from PIL import Image

from calc import CalcError
from mechdrill.papers import moodle
from mechdrill.papers.paper import Paper
from mechdrill.papers.typesetting import paper_pdf
from questions.checking.verification import check
from questions.compiling.question import Question
from questions.display.figures import figure_svg
from questions.figures.kit.sketch import shapes
from questions.figures.pictures import MAX_STORED_BYTES, stored_form
from questions.figures.registry import named_figures
from questions.files import join_pictures, split_pictures
from questions.format.faults import QuestionError
from questions.format.source import Source
from questions.variants.sampling import sample_variant
from tests.support import ROD, causes_in, edited, format_2, picture_file, sound_variant
from tools import figure_gallery

BEAM = format_2("""
    givens: {P: {unit: kN, choose: [12]}, a: {unit: m, from: 0.5, to: 4.5, step: 0.5}, L: {unit: m, choose: [5]}}
    figure:
      alt: 梁
      points: {A: [0, 0], B: [L, 0], C: [a, 0]}
      draw:
        - beam: [A, B]
        - pin: A
        - roller: B
        - {force: C, label: P}
        - {dimension: [A, C], label: a}
        - {dimension: [A, B], label: L}
    steps: {R: {title: 反力, is: P * a / L, unit: kN}}
    parts: {R: {marks: 5, ask: 反力}}
""")
PICTURED = (
    edited(ROD, "format: 1", "format: 2") + "figure: {picture: rod.png, alt: 桿, labels: [{at: [50, 20], label: F}]}\n"
)


def pixels(address):
    return Image.open(io.BytesIO(base64.b64decode(address.partition(",")[2])))


def test_a_drawing_follows_the_givens_and_keeps_its_labels_clear():
    question = Question(Source("beam.yaml", BEAM))
    assert check(question.source, seeds=25).faults == []
    for seed in range(5):
        variant = sample_variant(question, seed)
        svg = ElementTree.fromstring(figure_svg(variant, "en"))
        [arrow] = [each for each in svg.iter() if each.get("stroke-width") == "2.2"]
        assert float(arrow.get("points").partition(",")[0]) == pytest.approx(320 * variant.givens["a"] / 5, abs=0.1)
        assert f"a = {variant.givens['a']} m" in "".join(svg.itertext()).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("label: P}", "label: R}", "would give an answer away"),
        ("C: [a, 0]", "C: [a * R / P, 0]", "would give an answer away"),
        ("C: [a, 0]", "C: [a, 2]", "use lengths throughout"),
        ("pin: A", "pin: Z", "no point 'Z'"),
        ("pin: A", "teapot: A", "unknown shape 'teapot'"),
        ("pin: A", "{pin: A, colour: red}", "pin has no 'colour'"),
        ("beam: [A, B]", "beam: A", "needs a list"),
        ("beam: [A, B]", "truss: AB AZ", "'AZ' is not the names of two points"),
        ("label: P}", "label: " + "很長的標示" * 9 + "}", "cannot be read on a phone"),
        ("pin: A", "{pulley: A, radius: 0 * L - 1e9 m}", "figure"),
    ],
)
def test_a_faulty_drawing_is_named_once(old, new, cause):
    [found] = causes_in(edited(BEAM, old, new))
    assert cause in found


def test_a_label_is_text_and_a_shape_can_depend_on_the_givens():
    variant = sound_variant(
        edited(BEAM, "- pin: A", "- {note: A, label: <script>}\n    - {note: B, label: 無, when: a > L}")
    )
    svg = figure_svg(variant, "zh-TW")
    assert "&lt;script&gt;" in svg and "無" not in svg


def test_the_gallery_is_current_and_shows_every_shape_and_named_figure():
    files = figure_gallery.gallery()
    assert {path: path.read_text("utf-8") for path in files} == files
    assert {path.stem for path in files} >= named_figures().keys()
    examples = [figure_gallery.example_question(name) for name in figure_gallery.EXAMPLES]
    assert {next(iter(entry)) for each in examples for entry in each.spec.figure.draw} == shapes().keys()
    assert [check(each.source, seeds=1).faults for each in examples] == [[]] * len(examples)


def test_a_picture_beside_the_file_becomes_part_of_it_and_reaches_print_and_export(tmp_path):
    (tmp_path / "rod.yaml").write_text(PICTURED, "utf-8")
    (tmp_path / "rod.png").write_bytes(picture_file())
    text = Question.from_file(tmp_path / "rod.yaml").source.text
    written, pictures = split_pictures(text)
    assert (written, join_pictures(written, pictures)) == (PICTURED, text)
    variant = sound_variant(text)
    assert pictures["rod.png"] in figure_svg(variant, "en")
    pdf = pylopdf.Document(stream=paper_pdf(Paper("DEMO", "考", [(variant, 10)])))
    assert len(pdf[0].get_images()) == 1
    exported = ElementTree.fromstring(moodle.variant_xml(variant, 1, "en")).find("questiontext/file").text
    assert pictures["rod.png"].encode() in base64.b64decode(exported)


@pytest.mark.parametrize("name", ["rod.png", "../rod.png", "/etc/passwd"])
def test_only_a_picture_in_the_files_own_folder_is_taken(tmp_path, name):
    (tmp_path / "rod.png").write_bytes(picture_file())
    (path := tmp_path / "inner" / "rod.yaml").parent.mkdir()
    path.write_text(edited(PICTURED, "rod.png", name), "utf-8")
    with pytest.raises(QuestionError, match="is missing"):
        Question.from_file(path)


def test_an_svg_keeps_only_its_pixels(tmp_path):
    (tmp_path / "secret.png").write_bytes(picture_file())
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20" onload="alert(1)">'
    svg += "<script>alert(2)</script>{}</svg>"
    address = stored_form(svg.format('<rect width="20" height="20"/>').encode())
    image = pixels(address).convert("L")
    assert (address[:22], image.getpixel((10, 10)), image.getpixel((1100, 10))) == ("data:image/png;base64,", 0, 255)
    with pytest.raises(CalcError):
        stored_form(svg.format(f'<image href="{tmp_path}/secret.png" width="40" height="20"/>').encode())


def test_a_photograph_is_turned_upright_shrunk_and_stripped():
    noise, exif = Image.frombytes("RGB", (1400, 700), random.Random(1).randbytes(1400 * 700 * 3)), Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "a phone"
    noise.save(raw := io.BytesIO(), "JPEG", exif=exif)
    address = stored_form(raw.getvalue())
    assert pixels(address).height == 2 * pixels(address).width
    assert len(address) < MAX_STORED_BYTES * 1.34
    assert not pixels(address).getexif()


def test_an_oversized_or_false_picture_is_refused():
    Image.new("1", (8000, 8000)).save(bomb := io.BytesIO(), "PNG")
    for raw, cause in [
        (bomb.getvalue(), "too large"),
        (picture_file() + bytes(2_000_000), "too large"),
        (b"<html><script>alert(1)</script>", "cannot be read"),
        (picture_file()[:80], "cannot be read"),
    ]:
        with pytest.raises(CalcError, match=cause):
            stored_form(raw)
    for address in ("data:image/svg+xml;base64,PHN2Zz4=", "data:image/png;base64,PHN2Zz4=", "javascript:alert(1)"):
        assert "cannot be read" in causes_in(join_pictures(PICTURED, {"rod.png": address}))[0]
