"""Uploaded pictures. Each is encoded anew as PNG or JPEG, so nothing but its pixels is kept, and lives in the file."""

import base64
import binascii
import io
import re
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from PIL import Image, ImageOps

from calc.errors import CalcError
from calc.text import Text
from questions.figures.fonts import font_folders

MAX_UPLOAD_BYTES = 2_000_000
MAX_STORED_BYTES = 120_000
_MOST_PIXELS = 30_000_000
_LONGEST_SIDE = 1200
_STORED = ("PNG", "JPEG")
_UPLOADED = (*_STORED, "GIF", "WEBP", "BMP")
_ADDRESS = re.compile(r"data:image/(?:png|jpeg);base64,([A-Za-z0-9+/=\s]+)")
_SVG_PAGE = b"""#set page(width: auto, height: auto, margin: 0pt)
#context {
  let drawn = image.with(bytes(sys.inputs.svg), format: "svg")
  let size = measure(drawn())
  if size.width > size.height { drawn(width: 600pt) } else { drawn(height: 600pt) }
}"""
_TOO_LARGE = Text(
    f"圖片太大：最多 {MAX_UPLOAD_BYTES // 10**6} MB、{_MOST_PIXELS // 10**4} 萬像素，請先縮小或裁切",
    "the picture is too large: "
    f"shrink or crop it to {MAX_UPLOAD_BYTES // 10**6} MB and {_MOST_PIXELS // 10**6} megapixels",
)
_UNREADABLE = Text(
    "讀不出這張圖片：請用完整的 PNG、JPEG、GIF、WebP、BMP 或 SVG 檔",
    "the picture cannot be read: use a whole PNG, JPEG, GIF, WebP, BMP or SVG file",
)


@contextmanager
def _opened(raw: bytes, formats: tuple[str, ...]) -> Iterator[Image.Image]:
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(raw), formats=formats) as image:
            if image.width * image.height > _MOST_PIXELS:
                raise CalcError(_TOO_LARGE)
            yield image
    except CalcError:
        raise
    except Image.DecompressionBombError:
        raise CalcError(_TOO_LARGE) from None
    except (OSError, SyntaxError, ValueError):
        raise CalcError(_UNREADABLE) from None


def _address(raw: bytes, form: str | None) -> str:
    return f"data:image/{str(form).lower()};base64,{base64.b64encode(raw).decode()}"


@dataclass(frozen=True)
class Picture:
    address: str  # a data: address, built here from the bytes
    width: int
    height: int

    @classmethod
    def held_in(cls, address: str) -> "Picture":
        """From a question file, which may have been written by hand."""
        try:
            raw = base64.b64decode(match[1]) if (match := _ADDRESS.fullmatch(address)) else b""
        except binascii.Error:
            raw = b""
        with _opened(raw, _STORED) as image:
            if len(raw) > MAX_STORED_BYTES or max(image.size) > _LONGEST_SIDE:
                text = Text(
                    "檔案內的圖片最多 {size} kB、邊長 {side} 像素；在編輯頁加入會自動縮小",
                    "a picture in the file is at most {size} kB and {side} pixels long; the editor shrinks one for you",
                )
                raise CalcError(text.fill(size=MAX_STORED_BYTES // 1000, side=_LONGEST_SIDE))
            image.load()
            return cls(_address(raw, image.format), *image.size)


def _rasterised(svg: bytes) -> bytes:
    """Typst runs no script, and from an empty root it can follow no link."""
    import typst  # Slow to load.

    if b"foreignObject" in svg:
        raise CalcError(
            Text(
                "這個 SVG 內含 HTML，文字會遺失：請匯出成 PNG",
                "this SVG holds HTML, which would be lost: export it as PNG",
            )
        )
    fonts = typst.Fonts(include_system_fonts=False, font_paths=font_folders())
    try:
        with tempfile.TemporaryDirectory() as root:
            (page := Path(root, "page.typ")).write_bytes(_SVG_PAGE)
            inputs = {"svg": svg.decode("utf-8-sig")}
            png = typst.compile(str(page), root=root, font_paths=fonts, format="png", ppi=144, sys_inputs=inputs)
    except (typst.TypstError, UnicodeDecodeError):
        raise CalcError(_UNREADABLE) from None
    return png


def _encodings(image: Image.Image) -> Iterator[tuple[bytes, str]]:
    """Best first. Line drawings are small as PNG, and photographs as JPEG."""
    for side in (_LONGEST_SIDE, 900, 700, 500, 300):
        image.thumbnail((side, side))
        for form, each in (("PNG", image.quantize(128)), ("JPEG", image)):
            each.save(encoded := io.BytesIO(), form, quality=80)
            yield encoded.getvalue(), form


def stored_form(raw: bytes) -> str:
    """An uploaded file as the address that a question file holds."""
    if len(raw) > MAX_UPLOAD_BYTES:
        raise CalcError(_TOO_LARGE)
    is_svg = raw.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<") and b"<svg" in raw
    with _opened(_rasterised(raw) if is_svg else raw, _UPLOADED) as image:
        upright = ImageOps.exif_transpose(image)
        if upright.mode.startswith("I"):  # 16-bit grey, which a plain conversion would clip to white
            upright = upright.point(lambda value: value * (1 / 256))
        flat, coloured = Image.new("RGB", upright.size, "white"), upright.convert("RGBA")
        flat.paste(coloured, mask=coloured)
        return next(_address(*each) for each in _encodings(flat) if len(each[0]) <= MAX_STORED_BYTES)
