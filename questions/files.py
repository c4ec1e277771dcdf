"""A question file together with its pictures, which end it as one line each."""

import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from calc.errors import CalcError
from calc.text import Text
from questions.figures.pictures import MAX_UPLOAD_BYTES, stored_form
from questions.format.source import Place, Source, read_text

_LINE = r'  ("[^"\\\n]+"): (data:image/[\w+/=;,]+)(?:\n|\Z)'
_BLOCK = re.compile(rf"^pictures:\n(?:{_LINE})+\Z", re.MULTILINE)


def split_pictures(text: str) -> tuple[str, dict[str, str]]:
    """What a person edits, and the pictures by name."""
    if not (block := _BLOCK.search(text)):
        return text, {}
    return text[: block.start()], {name.strip('"'): address for name, address in re.findall(_LINE, block[0])}


def join_pictures(text: str, pictures: Mapping[str, str]) -> str:
    text, held = split_pictures(text)
    lines = [f"  {json.dumps(name, ensure_ascii=False)}: {data}\n" for name, data in {**pictures, **held}.items()]
    return "".join([text.removesuffix("\n"), "\npictures:\n", *lines]) if lines else text


def _pictures_named(data: object, place: Place = ()) -> Iterator[tuple[Place, str]]:
    for key, value in data.items() if isinstance(data, dict) else ():
        if place[-1:] == ("figure",) and key == "picture" and isinstance(value, str):
            yield (*place, key), value
        else:
            yield from _pictures_named(value, (*place, key))


def read_source(path: Path) -> Source:
    """Pictures that lie beside the file are taken into its text, so that a stored version has them for good."""
    source = Source(str(path), read_text(path))
    beside = {}
    for place, name in _pictures_named(source.data):
        if name not in source.data.get("pictures", ()) and Path(name).name == name and (path.parent / name).is_file():
            with source.at(*place):
                beside[name] = stored_form(_picture_bytes(path.parent / name))
    return Source(source.file, join_pictures(source.text, beside)) if beside else source


def _picture_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(MAX_UPLOAD_BYTES + 1)
    except OSError as error:
        raise CalcError(Text(f"無法讀取圖片：{error.strerror}", f"cannot read the picture: {error.strerror}")) from None
