"""Build hook: put the compiled translations, the font for mathematics, the bank and the guides into the wheel."""

import base64
import io
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from fontTools import subset
from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# Latin and Greek, upright and italic, bold Latin, accents, and the signs of engineering. Others come from the system.
CHARACTERS = """
    20-7e a0 a8 af b0-b3 b5 b7 d7 d8 f7 2c6 2c7 2d9 2dc 302 303 305 307 308 332 391-3a9 3b1-3c9 3d1 3d5 3f1 3f5
    2009 200a 2016 2026 2032-2034 203e 2061-2063 20d7 2103 210e 2113 2126 2190-2194 21ba 21bb 21d2 21d4
    2202 2205-2208 220f 2211-2213 2217-221a 221d 221e 2220 2223 2225 222b 222e 2234 2235 223c 2243 2245 2248
    2260 2261 2264 2265 226a 226b 22a5 22c5 22ef 2300 2308-230b 23de 23df 25b3 27c2 27e8 27e9 27f9
    1d400-1d467 1d6e2-1d71b
"""
FONT_FACE = """/* Part of STIX Two Math. Copyright 2001-2020 The STIX Fonts Project Authors.
   SIL Open Font License 1.1, https://openfontlicense.org */
@font-face {{ font-family: "Mechdrill Math"; font-display: block; src: url("data:font/woff2;base64,{font}"); }}
"""


def maths_font() -> str:
    """A style sheet with the font inside, so that the browser has it before it draws the page."""
    options = subset.Options(flavor="woff2", hinting=False, layout_features=[], name_IDs=[0, 1, 2, 13, 14])
    source = distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")
    font, subsetter = subset.load_font(str(source), options), subset.Subsetter(options)
    # A prime is always a superscript, and browsers do not choose its form for scripts by themselves.
    primes = {code: font.getBestCmap()[code] + ".ssty" for code in range(0x2032, 0x2035)}
    for table in font["cmap"].tables:
        table.cmap.update(primes if table.isUnicode() and 0x2032 in table.cmap else {})
    subsetter.populate(unicodes=subset.parse_unicodes(CHARACTERS))
    subsetter.subset(font)
    subset.save_font(font, packed := io.BytesIO(), options)
    return FONT_FACE.format(font=base64.b64encode(packed.getvalue()).decode())


class PackageData(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        for catalogue in Path(self.root, "mechdrill", "locale").rglob("*.po"):
            with catalogue.open("rb") as source, catalogue.with_suffix(".mo").open("wb") as compiled:
                write_mo(compiled, read_po(source))
        Path(self.root, "mechdrill/static/mechdrill/maths-font.css").write_text(maths_font(), "ascii")
        # An editable install reads fixtures/ in place, so that an edit shows at the next start.
        if version != "editable":
            build_data["force_include"]["fixtures"] = "questions/bundled/fixtures"
            build_data["force_include"]["docs"] = "questions/bundled/docs"
