"""Take off the words around a value: its sense, a bound, a chosen size and remarks. No unit is read here."""

import re
from contextlib import suppress
from dataclasses import dataclass, field

from calc.text import Text
from grading.messages import Unreadable
from grading.reading.chinese import CHINESE
from grading.reading.limits import MAX_CHARACTERS
from grading.reading.normalise import HEDGE, normalise
from grading.reading.senses import SENSES, Sense, name_of, senses_in
from grading.reading.unit_reader import read_unit

ARROW = "⟶"  # It survives `normalise`, which makes an equals sign of the others.
_ARROWS = re.compile(r"[→⇒⟹➔➜]|-+>|=+>|\\(?:to|[rR]ightarrow|implies)(?![a-z])")
_LATEX_SIGNS = {r"\\geq?(?![a-z])": "≥", r"\\leq?(?![a-z])": "≤", r"\\uparrow": "↑", r"\\downarrow": "↓"}
_EMPHASIS = re.compile(
    r"(?:^|(?<=[\s=:：]))(\*{1,3}|__|`)(?=[^\s*])([^*`]*(?:\*[^*`]+)*?)(?<=\S)\1(?=$|[\s=:：,，。.(（])"
)

_VERDICT = (
    r"(?:故|所以|因此|=)? ?(?:設計|设计)?[是為为]?(?:不|未)?(?:安全|合格|足[夠够]|符合(?:要求|需求)?"
    r"|滿足(?:要求)?|满足|可行|失效"
    r"|會?(?:降伏|破壞|破坏|挫曲|挫屈)|可?自[鎖锁])的?|即可|[✓✔√☑]|(?<![a-z])(?:(?:so |not |un)?safe|o\.?k|n\.g|fails)"
)
_SENSE_WORDS = "|".join(word for entry in SENSES.values() for word in entry.chinese.split())
_ENGLISH_SENSES = "|".join(word for entry in SENSES.values() for word in entry.others.split())
_SENSE = (
    rf"(?:方向|轉向|垂直|鉛直|水平)?[為为是受]?(?:{_SENSE_WORDS})(?:[應应][力變变]|[力伸縮缩桿杆]|方向|旋?[轉转]|作用)?"
    rf"|(?<![a-z])(?:in |to the |acting )?(?:{_ENGLISH_SENSES})(?: direction| stress| force)?"
)
_BARE_TAIL = re.compile(rf"[ ,;]*({_SENSE}|{_VERDICT})$", re.IGNORECASE)
# Words after the unit that say where or which way: 垂直向上, opposite to the input
_PHRASE_TAIL = re.compile(rf" ([{CHINESE}]{{3,}}|(?:from|opposite|in the same) [a-z ]+)$")
_SENSE_BEFORE_UNIT = re.compile(rf"(?<=\d) ?(\((?:[TC]|{_SENSE})\)) ?([A-Za-z].*)$")
_NAME_FIRST = re.compile(rf"(?!每[秒分小])[{CHINESE}]+(?<![一號号]) ?(?=[-+]?\.?\d)")
_BARE_HEAD = re.compile(rf"^({_SENSE})[ :]*(?=[-+\d(])", re.IGNORECASE)
_SET_APART = re.compile(r"[ ,;]*(?:\(([^()]*)\)|\[([^\[\]]*)\]|(?<=[,;]) ?([^,;()]+))$")
_LETTER_TAIL = re.compile(r"(?:[ ,]*\( ?([TCtc]) ?\)|(?<=[A-Za-z²\d)])[ ,]+([TC]))$")
_SIGN_OFF = re.compile(r"(?:[ #,!;]|(?<![.\d])\.|\(答\))+$")
_ENGLISH_REMARK = re.compile(
    r"\b(?:(?:un)?safe|ok|fails?|yields?|max(?:imum)?|minimum|required|rounded|approx|answer|each|governs|magnitude"
    r"|gauge|gage|abs(?:olute)?|at|on|the|by|from|is)\b",
    re.IGNORECASE,
)
# A remark with one of these would change the value, or take it back.
_NO_REMARK = re.compile(
    r"[十百千萬万億亿倍半負负非錯错]|不[是對对確确]|平方|立方"
    r"|\b(?:minus|negative|half|twice|thousands?|millions?|wrong|not(?! safe))\b",
    re.IGNORECASE,
)
_PLACE = re.compile(r"(?:發生|发生|位)?[在於于]|at |@")
_AT_LEAST = (
    r"[≥≧⩾]|>=|不[小少低][於于]|大[於于]等[於于]|至少|最[少小低](?=[為为是需要]? ?\d)"
    r"|at least|min(?:imum|\.)?(?= \d)"
)
_AT_MOST = (
    r"[≤≦⩽]|<=|不[大高][於于]|不[得可能]?超[過过]|小[於于]等[於于]|至多|最[多大高](?=[為为是]? ?\d)"
    r"|at most|up to|max(?:imum|\.)?(?= \d)"
)
_BOUND = re.compile(
    rf"(?:[需須须應应必要]*(?:({_AT_LEAST}|>|大[於于])|({_AT_MOST}|<|小[於于]))[為为是需要]*)", re.IGNORECASE
)
_BOUND_AFTER = re.compile(r" ?(?:(或?以上|or more)|(或?以[下內内]|or less))$")
_ENDS_IN_A_VALUE = re.compile(r"(?:^|=) ?[-+(]*\.?\d[^=]*$")
_CHOOSING = re.compile(
    r"[ ,;(=⟶]*(?:故|所以|因此)?(?:[應应可]?(?:向上|進位)?(?:[選选]?取整?|[選选採采]用|[選选])"
    r"(?:標準值?|标准值?)?[為为]?"
    r"|\b(?:so )?(?:use|take|choose|select|say|round(?:ed)? up to)\b) ?:? ?(?=[^,;]*\d)",
    re.IGNORECASE,
)
_COMPUTED = re.compile(r" ?\((?:計算值?|计算值?|理論值|computed|calculated) ?[:=為为]? ?([^()]*\d[^()]*)\)$")


@dataclass
class Worded:
    """A text with its words taken off."""

    value: str
    chosen: str | None = None
    sense: Sense | None = None
    is_sense_a_label: bool = False  # as in 壓應力 = 25 MPa
    taken: list[Text] = field(default_factory=list)

    def take(self, words: str, senses: list[Sense]) -> None:
        for sense in senses:
            if self.sense and SENSES[self.sense][:2] != SENSES[sense][:2]:
                raise Unreadable("hedged", found=words)
            self.sense = sense
        self.taken += [name_of(sense) for sense in senses] or [Text.same(_printable(words))]


def _printable(words: str) -> str:
    return "".join(character for character in words.strip(" ,;()=⟶")[:30] if character.isprintable())


def plain_with_arrows(text: str) -> str:
    """Normalised, without Markdown's emphasis, and with each arrow as ARROW."""
    if len(text) <= MAX_CHARACTERS:
        text = _ARROWS.sub(ARROW, _EMPHASIS.sub(r"\2", text.strip()))
        for command, sign in _LATEX_SIGNS.items() if "\\" in text else ():
            text = re.sub(command, sign, text)
    return normalise(text)


def take_words(text: str, letters_are_senses: bool) -> Worded:
    """`letters_are_senses` where T and C can be neither units nor symbols."""
    worded = Worded(plain_with_arrows(text))
    if letters_are_senses:
        worded.value = _SENSE_BEFORE_UNIT.sub(r" \2 \1", worded.value)
    for _ in range(6):
        if not _take_tail(worded, letters_are_senses):
            break
    if computed := _COMPUTED.search(worded.value):
        worded.value, worded.chosen = computed[1], _CHOOSING.sub("", worded.value[: computed.start()])
    elif choosing := _CHOOSING.search(worded.value):
        before, after = worded.value[: choosing.start()], worded.value[choosing.end() :]
        after = after.removesuffix(")") if "(" in choosing[0] else after
        worded.value, worded.chosen = (before, after) if _has_a_value(before) else (after, None)
        worded.taken += [] if worded.chosen else [Text.same(_printable(choosing[0]))]
        if worded.chosen:
            worded.chosen = re.sub(rf" ?[之的][{CHINESE}]+$", "", worded.chosen)  # 40 mm 之軸
            _take_tail(worded, letters_are_senses)
    _take_bound(worded)
    _take_head(worded)
    return worded


def _has_a_value(text: str) -> bool:
    return bool(re.search(r"(?<![A-Za-zα-ω_])\d", text))


def _take_tail(worded: Worded, letters_are_senses: bool) -> bool:
    text = _SIGN_OFF.sub("", worded.value)
    senses: list[Sense]
    if text.endswith((ARROW, f"({ARROW})")):
        start, senses = len(text.removesuffix(f"({ARROW})").removesuffix(ARROW)), ["right"]
    elif letters_are_senses and (letter := _LETTER_TAIL.search(text)) and not (letter[2] and _is_a_number(text[:-1])):
        start, senses = letter.start(), ["tension" if (letter[1] or letter[2]) in "Tt" else "compression"]
    elif (apart := _SET_APART.search(text)) and _is_remark(words := "".join(apart.groups("")).strip()):
        start, senses = apart.start(), senses_in(words)
    elif (
        (phrase := _PHRASE_TAIL.search(text))
        and _is_remark(phrase[1])
        and (phrase[1].isascii() or senses_in(phrase[1]))
    ):
        start, senses = phrase.start(), senses_in(phrase[1])
    elif (bare := _BARE_TAIL.search(text)) and not re.search(r"(?:[非不氣气]|not |不是)$", text[: bare.start(1)]):
        start, senses = bare.start(), senses_in(bare[1])
    else:
        return False
    if not text[:start].strip():
        return False
    worded.take(text[start:], senses)
    worded.value = text[:start].rstrip(" ,;=" + ARROW)
    return True


def _is_a_number(text: str) -> bool:
    return bool(re.search(r"(?:^|[ =])[-+]?[\d.]+ ?$", text))


def _is_remark(words: str) -> bool:
    words = re.sub("^[負负][號号值]?(?:表示?|代表|即)", "", words)
    if _NO_REMARK.search(words) or (senses_in(words) and re.search("[不無无]", words)):
        return False
    if _PLACE.match(words) or (_BOUND.match(words) and re.search(_VERDICT, words, re.IGNORECASE)):
        return not re.search(r"或|\bor\b|\?", words)
    if re.search(r"(?<![A-Za-z_])\d", words) or HEDGE.search(
        re.sub(r"(?i)\b(?:at|to|not|and)\b|至少|最[多少]", "", words)
    ):
        return False
    with suppress(Unreadable):
        return not read_unit(words, None)
    is_known = senses_in(words) or re.fullmatch(_VERDICT, words, re.IGNORECASE) or _ENGLISH_REMARK.search(words)
    return bool(is_known or re.search(f"[{CHINESE}]{{2}}", words))


def _take_bound(worded: Worded) -> None:
    text = worded.value
    if after := _BOUND_AFTER.search(text):
        text = text[: after.start()]
    bounds = list(_BOUND.finditer(text))
    if not (bounds or after):
        return
    if len(bounds) > 1 or (bounds and after and bool(bounds[0][1]) != bool(after[1])):
        raise Unreadable("hedged", found=(after or bounds[-1])[0].strip())
    for bound in bounds:
        before, rest = text[: bound.start()].strip(), text[bound.end() :].strip()
        if _ENDS_IN_A_VALUE.search(before):  # n = 1.96 > 1
            if after or before.endswith((",", ";")) or HEDGE.search(rest):
                raise Unreadable("hedged", found=bound[0])
            worded.value = before.removesuffix("(").strip()
            worded.take(bound[0] + rest, [])
            return
        if not before and bound[0] in ("<", ">", "大於", "大于", "小於", "小于"):  # It rules the value itself out.
            raise Unreadable("hedged", found=bound[0])
        text = f"{before} = {rest}"
    worded.value = text
    worded.take((after or bounds[0])[0], [])


def _take_head(worded: Worded) -> None:
    label, equals, last = worded.value.rpartition("=")
    if head := _BARE_HEAD.match(last.strip()):
        is_a_name = bool(re.search("[力變变]$|stress|force", head[1])) and not worded.sense
        worded.take(head[1], senses_in(head[1]))
        worded.value, worded.is_sense_a_label = label + equals + last.strip()[head.end() :], is_a_name
    elif not worded.sense and (named := re.match(r"\D*?([拉壓压][應应]力)[^,;]*?[=:為为是]", worded.value)):
        worded.take(named[1], senses_in(named[1]))
        worded.is_sense_a_label = True
    label, equals, last = worded.value.rpartition("=")
    if (name := _NAME_FIRST.match(last.strip())) and not (
        _NO_REMARK.search(name[0]) or HEDGE.search(name[0]) or "不" in name[0]
    ):
        # 間隙 36 μm. A name such as 壓力 says what it is, and only a direction in it gives a sign.
        directions = [sense for sense in senses_in(name[0]) if SENSES[sense].axis != "axial"]
        if stress := re.search("[拉壓压][應应]力", name[0]):
            directions, worded.is_sense_a_label = senses_in(stress[0]), worded.is_sense_a_label or not worded.sense
        worded.take(name[0], directions)
        worded.value = label + equals + last.strip()[name.end() :]
