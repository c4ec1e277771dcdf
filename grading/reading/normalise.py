"""Bring the many ways of typing a character down to one, and find the answer within the text."""

import re
import unicodedata

from grading.messages import Unreadable
from grading.reading.latex import from_latex
from grading.reading.limits import MAX_CHARACTERS

_FILLERS = "\u034f\u115f\u1160\u3164\uffa0\u2800" + "".join(map(chr, range(0xFE00, 0xFE10)))
_SUPERSCRIPT = re.compile(r"\^?([⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿˣ⁽⁾ᐟ]+(?:[·˙⋅][⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)")
_SUBSCRIPT = re.compile(r"_?([₀-₉ₐ-ₜᵢ-ᵪⱼ]+)")
_VULGAR_FRACTION = re.compile(r"[¼-¾⅐-⅞]")
_SMALL_FRACTION = re.compile(r"([⁰¹²³⁴⁵⁶⁷⁸⁹]+)[⁄/]([₀-₉]+)")


def _table(groups: dict[str, str]) -> dict[int, str]:
    return {ord(character): plain for characters, plain in groups.items() for character in characters}


# NFKC would turn these into letters or accents.
_BEFORE_NFKC = _table({"º˚ᵒ∘゜": "°", "´": "'", "″": '"', "˙": "˙"})
_LOOK_ALIKES = _table(
    {
        "‐‑‒–—―−⁃˗➖─ーㄧ": "-",
        "×✕✖⨯╳∗⋆✱": "*",
        "⋅•‧・∙": "·",
        "÷∕➗⧸": "/",
        "➕": "+",
        "。": ".",
        "、": ",",
        "ˆ∧": "^",
        "′’‘ʹ": "'",
        "”“〃": '"',
        "【〔〖": "(",
        "】〕〗": ")",
        "「」『』": " ",
        "≈≒≅≃≐≓→⇒∴": "=",
        "〜∼": "~",
        "∣│": "|",
        "兀ㄇП∏": "π",
        "∆": "Δ",
        "ɸ": "φ",
        # Cyrillic and Greek letters that are drawn exactly like Latin ones.
        **dict(zip("АВЕКМНОРСТХаеорсхкΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEKMHOPCTXaeopcxkABEZHIKMNOPTYXo", strict=True)),
    }
)


def _visible(text: str) -> str:
    return "".join(c for c in text if c not in _FILLERS and unicodedata.category(c) != "Cf")


def is_blank(text: str) -> bool:
    return len(text) <= MAX_CHARACTERS and not (text if text.isascii() else _visible(text)).strip()


def normalise(text: str) -> str:
    if len(text) > MAX_CHARACTERS:
        raise Unreadable("too_long", limit=MAX_CHARACTERS)
    if not text.isascii():
        text = _plain_characters(text)
    if "\\" in text or "$" in text or "{" in text:
        text = from_latex(text)
    return " ".join(text.replace("**", "^").split())


def _plain_characters(text: str) -> str:
    # NFKC alone would turn 10² into 102 and 1½ into 11⁄2, so raised and lowered digits go first.
    text = _visible(text).translate(_BEFORE_NFKC)
    text = _SMALL_FRACTION.sub(lambda m: " " + unicodedata.normalize("NFKC", f"{m[1]}⁄{m[2]}") + " ", text)
    text = _VULGAR_FRACTION.sub(lambda m: " " + unicodedata.normalize("NFKC", m[0]) + " ", text)
    text = _SUPERSCRIPT.sub(lambda m: f"^({_lowered(m[1])})", text)
    text = _SUBSCRIPT.sub(lambda m: f"_{unicodedata.normalize('NFKC', m[1])} ", text)
    for character in text:
        if unicodedata.category(character) == "No":  # ① is a label, not a digit of the answer
            raise Unreadable("unexpected", found=character)
    return unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES)


def _lowered(superscript: str) -> str:
    return unicodedata.normalize("NFKC", re.sub("[·˙⋅]", ".", superscript).replace("ᐟ", "/"))


HEDGE = re.compile(
    r"或|還是|还是|也許|也许|可能|不是|不等|不到|[大小][於于]|至少|最[多少]|以[上下內内]|超[過过]|介[於于]|之[間间]"
    r"|[±∓≠≤≥≦≧<>?]|;(?=.)|\+/-|!=|(?<=[\d)]) ?[~到至](?= ?[-\d])"
    r"|(?<![A-Za-z_])(?i:or|either|maybe|between|and|not|to|at|when)(?![A-Za-z_])"
)
_LEAD_IN = re.compile(
    r"^(?:[^\d:]{1,20}:|[^\d]{0,20}?"
    r"(?<![不非])(?<!不[會会能可應应該该])(?:等於|等于|[為为是])|答案?|(?i:ans(?:wer)?)\b\.?)?[ :]*"
    r"(?:大?[約约]|~|(?i:about|approx(?:imately|\.)?))? ?"
)
_SIGN_OFF = re.compile(r"(?:\(?(?i:\bans)\.?\)?|\(答\)|左右|[ #,!;]|(?<!\.)\.)+$")
_LIST_COMMA = re.compile(r",(?!\d{3}(?!\d))")
_BRACKETED = re.compile(r"\([^()]*\)")


def final_member(text: str) -> str:
    """The answer itself: the last member of a chain of equals signs, without words around it."""
    text = text.replace("=>", "=").replace("->", "=")
    if hedge := HEDGE.search(text):
        raise Unreadable("hedged", found=hedge[0].strip())
    working, _, answer = text.rpartition("=")
    # In "a = 1, b = 2" the last member is one of two answers, not the end of a chain.
    if _LIST_COMMA.search(_BRACKETED.sub("", working.partition("=")[2])):
        raise Unreadable("hedged", found=",")
    answer = _SIGN_OFF.sub("", _LEAD_IN.sub("", answer.strip(), count=1))
    if not answer:
        raise Unreadable("nothing_to_read")
    return answer
