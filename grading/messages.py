"""What a student is told about an answer. The codes are stable; the wording is not."""

from typing import NamedTuple

from calc.text import Text


class Message(NamedTuple):
    code: str
    text: Text


_WORDING = {
    "correct": Text("答對了。", "Correct."),
    "blank": Text("尚未作答。", "No answer yet."),
    "pending": Text("這一小題由老師批改。", "A teacher marks this part."),
    "wrong_value": Text("數值不對。", "The value is not right."),
    "wrong_formula": Text("這個式子與正確答案不相等。", "This formula does not equal the right one."),
    "wrong_choice": Text("選項不對。", "That is not the right option."),
    "wrong_term": Text("不是這個名詞。", "That is not the term."),
    "wrong_picks": Text("選到了不該選的項目。", "Something you picked does not apply."),
    "missing_picks": Text("選的都對，但還有遺漏。", "All you picked is right, but there is more."),
    "wrong_plot": Text("{count} 處之中有 {right} 處正確。", "{right} of {count} are in the right place."),
    "wrong_sense": Text(
        "大小對了，但拉壓或方向相反。", "The size is right, but its sense or direction is the opposite."
    ),
    "sense_unmarked": Text(
        "數值正確。「{word}」沒有批改，請自行對照解答。",
        "The value is right. “{word}” was not marked; compare it with the solution.",
    ),
    "mirrored": Text(
        "大小都對，但正負號全部相反；請看題目的符號規定。",
        "The sizes are right but every sign is reversed; check the sign convention.",
    ),
    "wrong_kind": Text("{unit} 不是這個量的單位。", "{unit} is not a unit of this kind of quantity."),
    "not_whole": Text("這一小題的答案是整數。", "This part asks for a whole number."),
    "rounding": Text(
        "數值大致正確，但有效位數太少；請至少寫三位有效數字。",
        "The value is right but has too few figures; give at least three.",
    ),
    # Why a text could not be read.
    "too_long": Text(
        "答案超過 {limit} 個字元，請只寫最後結果。", "The answer is over {limit} characters; give only the result."
    ),
    "too_deep": Text("括號或次方超過 {limit} 層，請先化簡。", "It nests more than {limit} levels; simplify it first."),
    "hedged": Text(
        "「{found}」使答案不只一個，請只寫一個確定的答案。",
        "“{found}” leaves more than one answer open; give one definite answer.",
    ),
    "two_values": Text(
        "{first} 與 {second} 不是同一個值，請只寫一個答案。", "{first} and {second} are not one value; give one answer."
    ),
    "sign_against_word": Text(
        "「{sign}」號與「{word}」互相矛盾，請只留下你要的那一個。",
        "The sign {sign} contradicts “{word}”; keep the one that you mean.",
    ),
    "sign_needed": Text(
        "這一小題無法由「{word}」判斷正負，請依題目的規定寫出正負號。",
        "“{word}” gives no sign in this part; write the sign, by the question's convention.",
    ),
    "unclear_exponent": Text(
        "無法確定指數到哪裡為止，請把指數放進括號。", "It is unclear where the exponent ends; put it in brackets."
    ),
    "nothing_to_read": Text(
        "找不到答案，請在等號後面寫出結果。", "There is no answer here; write the result after the equals sign."
    ),
    "no_number": Text(
        "找不到數值，請用阿拉伯數字先寫數值、再寫單位。", "There is no number; write it in digits, then the unit."
    ),
    "missing_unit": Text("缺少單位，請在數值後面加上單位。", "The unit is missing; add it after the number."),
    "unknown_unit": Text(
        "看不懂單位「{found}」。請在數值後面只寫單位，例如 MPa、N·m、rpm。",
        "“{found}” is not a known unit. Write only the unit after the number, such as MPa, N·m or rpm.",
    ),
    "ambiguous_unit": Text(
        "「{found}」有不同的解讀，請改寫成 {options}。", "“{found}” can be read in more than one way; write {options}."
    ),
    "mixed_units": Text(
        "算式中的單位湊不成這個量，請先算出結果再寫單位。",
        "The units in this sum do not work out; calculate it, then give one unit.",
    ),
    "bad_number": Text(
        "「{found}」不是正確的數字，請檢查小數點。", "“{found}” is not a number; check the decimal point."
    ),
    "comma": Text(
        "無法確定「{found}」的逗號是什麼意思。小數點請用「.」，並且只寫一個答案。",
        "The comma in “{found}” is unclear. Use “.” as the decimal point, and give one answer.",
    ),
    "two_numbers": Text(
        "「{found}」前面少了運算符號。相乘請寫 *，次方請寫 ^，並且只寫一個答案。",
        "An operator is missing before “{found}”. Write * for a product or ^ for a power, and give one answer.",
    ),
    "ambiguous": Text(
        "「{found}」有不同的解讀，請改寫成 {options}。", "“{found}” can be read in more than one way; write {options}."
    ),
    "unclear_denominator": Text(
        "無法確定分母到哪裡為止。請把分母放進括號；不在分母的部分，前面加上 *。",
        "It is unclear where the denominator ends. Put it in brackets, and put * before what is not below the line.",
    ),
    "angle_unit": Text(
        "無法確定三角函數用的是度還是弳度，請寫成 sin(30°) 的形式，或直接寫出數值。",
        "It is unclear whether the angle is in degrees or radians; write it as in sin(30°), or give the value.",
    ),
    "unknown_symbol": Text(
        "「{found}」不是本題的符號。可以使用：{symbols}。", "“{found}” is not a symbol of this question. Use {symbols}."
    ),
    "wrong_case": Text(
        "「{found}」不是本題的符號；大小寫有別，是不是 {meant}？",
        "“{found}” is not a symbol here; case matters. Did you mean {meant}?",
    ),
    "unexpected": Text("看不懂「{found}」，請刪除或改寫。", "“{found}” cannot be read here; remove or rewrite it."),
    "unfinished": Text("式子還沒寫完，請補上最後一項。", "The expression is unfinished; add its last term."),
    "brackets": Text("括號沒有成對，請檢查。", "The brackets do not pair up; check them."),
    "undefined": Text(
        "算不出有限的實數值（除以零、負數開根號或數字太大），請檢查。",
        "It has no finite real value (division by zero, the root of a negative, or overflow); check it.",
    ),
    "term_count": Text(
        "請填入 {count} 個名詞；多個名詞之間以逗號分隔。", "Give exactly {count}; set several terms apart with commas."
    ),
    "point_count": Text(
        "請標出全部 {count} 個點，每點兩個座標。", "Place all {count} points, each with two coordinates."
    ),
    "level_count": Text("請畫出全部 {count} 段的高度。", "Give the level of all {count} segments."),
    "unknown_option": Text(
        "「{found}」不是本題的選項，可選的有 {options}。", "“{found}” is not an option; the options are {options}."
    ),
}


def say(code: str, **fields: object) -> Message:
    return Message(code, _WORDING[code].fill(**fields))


def either(*options: str) -> Text:
    return Text(" 或 ".join(options), " or ".join(options))


class Unreadable(Exception):
    """The student's text could not be read. It costs no try."""

    def __init__(self, code: str, **fields: object) -> None:
        if "found" in fields:
            # Quoted text must be short and safe to store or print, whatever was typed.
            fields["found"] = "".join(c if c.isprintable() else "�" for c in str(fields["found"])[:30])
        self.message = say(code, **fields)
        super().__init__(self.message.text.en)
