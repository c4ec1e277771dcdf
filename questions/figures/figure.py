"""A question's figure, compiled: drawn from data, an uploaded picture, or a named drawing."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import partial

from calc.errors import CalcError
from calc.text import Text
from questions.figures import lettering
from questions.figures.canvas import TEXT_SIZE, Canvas
from questions.figures.drawing import Drawing, Noting
from questions.figures.inputs import Inputs, check_label
from questions.figures.pictures import Picture
from questions.figures.registry import named_figures
from questions.format.schema import FigureSpec
from questions.format.scope import Scope

Painter = Callable[[Inputs], Canvas]
_PICTURE_SIZE = 380, 330


@dataclass(frozen=True)
class Figure:
    spec: FigureSpec
    visible: Collection[str]
    _painter: Painter

    def paint(self, inputs: Inputs) -> Canvas:
        try:
            return self._painter(inputs)
        except CalcError:
            raise
        except (ArithmeticError, ValueError, LookupError) as error:
            text = Text("這組數值畫不出圖（{error}）", "the figure cannot be drawn from these values ({error})")
            raise CalcError(text.fill(error=repr(error))) from error


def require_named(kind: str) -> None:
    if kind not in named_figures():
        close = ", ".join(get_close_matches(kind, named_figures(), 5, 0.3))
        raise CalcError(
            Text(f"沒有名為「{kind}」的圖；相近的有 {close}", f"unknown figure '{kind}'; the nearest are {close}")
        )


def _named(kind: str, inputs: Inputs) -> Canvas:
    require_named(kind)
    named_figures()[kind](canvas := Canvas(), inputs)
    return canvas


def _pictured(spec: FigureSpec, picture: Picture, inputs: Inputs) -> Canvas:
    scale = min(_PICTURE_SIZE[0] / picture.width, _PICTURE_SIZE[1] / picture.height)
    canvas, width, height = Canvas(), picture.width * scale, picture.height * scale
    canvas.picture(picture.address, width, height)
    for each in spec.labels:
        x, y, text = width * each.at[0] / 100, height * each.at[1] / 100, inputs.filled(each.label)
        # The white ground also covers a number that is printed in the picture.
        half_width, half_height = lettering.width(text, TEXT_SIZE) / 2 + 2, 0.65 * TEXT_SIZE
        canvas.rect((x - half_width, y - half_height), (x + half_width, y + half_height), "none", "white")
        canvas.text((x, y), text)
    return canvas


def compile_figure(
    spec: FigureSpec, scope: Scope, visible: Collection[str], pictures: Mapping[str, str], noting: Noting
) -> Figure:
    if spec.kind is not None:
        return Figure(spec, visible, partial(_named, spec.kind))
    if spec.picture is None:
        return Figure(spec, visible, Drawing(spec, scope, visible, noting).paint)
    for index, each in enumerate(spec.labels):
        with noting("labels", index):
            check_label(each.label, scope, visible)
    if spec.picture not in pictures:
        raise CalcError(
            Text(
                f"找不到圖片「{spec.picture}」：請在編輯頁加入，或放在題目檔旁邊",
                f"the picture '{spec.picture}' is missing: add it in the editor, or put it beside the file",
            )
        )
    return Figure(spec, visible, partial(_pictured, spec, Picture.held_in(pictures[spec.picture])))
