"""What goes on a paper and on its key. The templates decide how it looks."""

from calc.text import Text
from mechdrill.papers.paper import Paper
from mechdrill.papers.typesetting.compiler import compile_pdf
from mechdrill.papers.typesetting.content import Node, figure, formula, plain, prose
from questions.display.solution import Answer, WorkedStep, solution_of
from questions.display.statement import AskedPart, entry_field, statement_of
from questions.kinds.forms import Entry
from questions.variants.variant import Variant

WORDS = {
    "student_id": Text("學號", "Student ID"),
    "name": Text("姓名", "Name"),
    "score": Text("得分", "Score"),
    "code": Text("試卷代碼", "Paper code"),
    "page": Text("第 {page}/{pages} 頁", "Page {page}/{pages}"),
    "notice": Text(
        "請將答案寫在標有題號的作答處；數值答案至少取三位有效數字，有單位者須註明單位。",
        "Write each answer beside its number. Give values to at least three figures, with their units.",
    ),
    "end": Text("試題結束", "End of paper"),
    "key": Text("參考答案與詳解", "Answers and worked solutions"),
    "answers": Text("參考答案", "Answers"),
    "solutions": Text("詳解", "Worked solutions"),
    "idea": Text("解題關鍵", "Key idea"),
    "number": Text("題號", "Part"),
    "marks": Text("配分", "Marks"),
    "answer": Text("答案", "Answer"),
    "band": Text("給分範圍", "Accepted"),
}
_TIME = Text("考試時間：{count} 分鐘", "Time: {count} min")
_TOTAL = Text("總分：{count} 分", "Total marks: {count}")
_QUESTION = Text("第 {count} 題", "Question {count}")
_WORKING = Text("第 {count} 題計算過程", "Working for question {count}")
_MARKS, _ONE_MARK = Text("（{count} 分）", " ({count} marks)"), Text("（1 分）", " (1 mark)")


def _number(marks: float) -> str:
    return f"{marks:.2f}".rstrip("0").rstrip(".")


def _marks(marks: float, language: str) -> str:
    return (_ONE_MARK if _number(marks) == "1" else _MARKS.fill(count=_number(marks))).pick(language)


def _options(entry: Entry, variant: Variant) -> dict[str, Node]:
    letters, options = variant.question.kinds[entry["name"]].option_letters(entry), {}
    for option in entry["options"]:
        key, html = option["key"], option["label_html"]
        if letters[key] == key:  # A figure's spot may already start with its number.
            html = html.removeprefix(key + "\N{IDEOGRAPHIC SPACE}")
        options[key] = {"label": f"({letters[key]})", "text": prose(html)}
    return options


def _front(paper: Paper) -> Node:
    if not paper.questions:
        raise ValueError(f"the paper {paper.code!r} has no questions")
    facts = [_TIME.fill(count=paper.minutes)] if paper.minutes else []
    facts.append(_TOTAL.fill(count=_number(sum(marks for _, marks in paper.questions))))
    return {
        **{field: plain(getattr(paper, field)) for field in ("code", "title", "student_id", "name")},
        "language": Text("zh", "en").pick(paper.language),
        "facts": [fact.pick(paper.language) for fact in facts],
        "words": {name: text.pick(paper.language) for name, text in WORDS.items()},
    }


def _asked_part(part: AskedPart, variant: Variant, language: str) -> Node:
    space = variant.question.kinds[part["name"]].answer_space(part)
    note = [space.note.pick(language) if space.note else None, space.note_latex and formula(space.note_latex)]
    return {
        "ask": prose(part["ask_html"]),
        "note": list(filter(None, note)),
        "symbol": part["latex"] and formula(part["latex"] + " ="),
        "options": list(_options(part, variant).values()),
        "blanks": space.blanks,
        "blank_mm": space.blank_mm,
        "lines": space.lines,
        "plot": figure(part["plot"]["svg"]) if part["plot"] else None,
        "points": [prose(label) for label in space.point_labels_html],
    }


def _asked(number: int, variant: Variant, marks: float, language: str) -> Node:
    shown, question = statement_of(variant, language), variant.question
    calculates = any(kind.has_symbol for kind in question.kinds.values())
    return {
        "heading": _QUESTION.fill(count=number).pick(language),
        "marks": _marks(marks, language),
        "statement": prose(shown["statement_html"]),
        "figure": figure(shown["figure_svg"]),
        "parts": [
            {
                "number": index,
                "label": f"{number}-{index}",
                "marks": _marks(marks * part["marks"] / question.marks, language),
                **_asked_part(part, variant, language),
            }
            for index, part in enumerate(shown["parts"], 1)
        ],
        "working": _WORKING.fill(count=number).pick(language),
        "working_mm": min(90, 30 + 3 * question.spec.minutes) if calculates else 0,
    }


def paper_pdf(paper: Paper) -> bytes:
    questions = [_asked(number, *each, paper.language) for number, each in enumerate(paper.questions, 1)]
    return compile_pdf("paper", {**_front(paper), "questions": questions})


def _right_options(variant: Variant, part: str, language: str) -> list[Node]:
    right = variant.question.kinds[part].right_options(variant)
    options = _options(entry_field(variant, part, language), variant) if right else {}
    return [option for key, option in options.items() if key in right]


def _answer(answer: Answer, variant: Variant, language: str) -> Node:
    if answer["result_latex"]:
        return {"picked": [], "text": [formula(f"{answer['latex']} = {answer['result_latex']}", display=True)]}
    picked = _right_options(variant, answer["name"], language)
    return {"picked": picked, "text": [] if picked else prose(answer["result_html"])}


def _worked_step(step: WorkedStep, label: str | None, variant: Variant, language: str) -> Node:
    result = prose(step["result_html"])
    if label and variant.question.kinds[step["name"]].is_sent_as_key:
        result[:0] = [f"{option['label']} " for option in _right_options(variant, step["name"], language)]
    members = enumerate(step["equation_latex"])
    return {
        "title": plain(step["title"]),
        "label": label,
        "why": prose(Text("", " ").pick(language).join(filter(None, (step["why_html"], step["because_html"])))),
        "stated": [
            {"label": prose(each["label_html"]), "maths": formula(each["latex"], display=True)}
            for each in step["stated"]
        ],
        "equation": [formula("= " * bool(index) + member, display=True) for index, member in members],
        "result": result,
        "figure": figure(step["figure_svg"]),
    }


def _solved(number: int, variant: Variant, marks: float, language: str) -> Node:
    solution, question = solution_of(variant, language, is_original=False), variant.question
    labels = {name: f"{number}-{index}" for index, name in enumerate(question.parts, 1)}
    return {
        "heading": _QUESTION.fill(count=number).pick(language),
        "title": plain(question.spec.title.pick(language)),
        "answers": [
            {
                "label": labels[answer["name"]],
                "marks": _number(marks * question.parts[answer["name"]].marks / question.marks),
                "band": answer["band"],
                **_answer(answer, variant, language),
            }
            for answer in solution["answers"]
        ],
        "idea": prose(solution["idea_html"]),
        "steps": [_worked_step(step, labels.get(step["name"]), variant, language) for step in solution["steps"]],
    }


def key_pdf(paper: Paper) -> bytes:
    questions = [_solved(number, *each, paper.language) for number, each in enumerate(paper.questions, 1)]
    return compile_pdf("key", {**_front(paper), "questions": questions})
