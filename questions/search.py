"""Find questions by words, subject, topic, difficulty and exam."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from grading.reading.chinese import fold
from questions.compiling.question import Question
from questions.display.summary import exam_of

# Words that differ across the strait by more than script, with the Taiwanese one first.
_SAME_THING = """
降伏 屈服; 挫屈 屈曲 失稳 压杆稳定; 疲勞限 疲劳极限 持久极限 耐久限;
安全係數 安全因数 安全因子; 蒲松比 泊松比 浦松比; 彈性模數 弹性模量 杨氏模量 彈性係數;
剪力模數 切变模量 剪切模量 剛性模數; 剪應力 切应力; 剪應變 切应变; 正向應力 正应力;
應力振幅 应力幅; 完全反覆 对称循环; 莫耳圓 莫尔圆 应力圆; 扭矩 转矩 扭力矩; 延性 塑性 韧性;
負荷 载荷 荷載 負載 荷重; 螺栓接頭 螺栓联接 螺栓连接 螺栓接合 螺栓联结 螺纹联接 螺纹连接;
預力 预紧力 預負荷 預拉力; 螺帽 螺母; 鉚釘 铆接; 銲道 焊缝; 填角銲 角焊缝;
傳力螺旋 螺旋传动 动力螺杆 丝杠; 方螺紋 矩形螺纹; 螺距 节距; 正齒輪 直齿轮 直齿圆柱齿轮;
螺旋齒輪 斜齿轮 斜齿圆柱齿轮; 傘齒輪 锥齿轮 圆锥齿轮; 節圓 分度圆; 齒輪系 轮系;
行星齒輪 行星轮 周转轮系; 減速機 减速器; 接觸比 重合度; 惰輪 过桥齿轮; 皮帶 带传动 传动带;
鏈條 链传动 滚子链; 滾珠軸承 球轴承; 滑動軸承 頸軸承 軸頸軸承; 等效負荷 当量载荷 当量动载荷;
制動器 刹车 煞車; 干涉配合 过盈配合 緊配合; 餘隙 间隙; 壓配合 压入配合 过盈连接;
聯軸器 联轴节 聯結器; 撓度 挠曲; 畸變能 第四强度理论 形状改变比能; 最大剪應力理論 第三强度理论;
靜不定 超静定
"""
_NOT_WORDS = re.compile(r"\{\{.*?\}\}|\$[^$]*\$")
MAX_QUERY = 200


@lru_cache(maxsize=1)
def _replacements() -> tuple[re.Pattern[str], dict[str, str]]:
    groups = [[fold(word) for word in group.split()] for group in _SAME_THING.split(";")]
    usual = {word: group[0] for group in groups for word in group}
    return re.compile("|".join(sorted(usual, key=len, reverse=True))), usual


def _comparable(text: str) -> str:
    pattern, usual = _replacements()
    return pattern.sub(lambda word: usual[word[0]], fold(text))


@lru_cache(maxsize=2048)
def _haystack(question: Question) -> str:
    """Only what is on view before answering: a search must not tell a concept question's answer."""
    spec = question.spec
    shown = [spec.title, spec.statement, question.topic.title, *(part.ask for part in spec.parts.values())]
    texts = [spec.slug, spec.modelled_on or "", *spec.keywords, *(version for text in shown for version in text)]
    plain = [_NOT_WORDS.sub(" ", text) for text in texts]
    return " ".join([*map(fold, plain), *map(_comparable, plain)])


@dataclass(frozen=True)
class Search:
    q: str = ""
    topic: str = ""
    difficulty: int | None = None
    exam: str = ""
    subject: str = ""

    def among(self, questions: Iterable[Question]) -> list[Question]:
        words = [(fold(word), _comparable(word)) for word in self.q[:MAX_QUERY].split()]
        return [
            question
            for question in questions
            if self.topic in ("", question.topic.key)
            and self.subject in ("", question.topic.subject and question.topic.subject.key)
            and self.difficulty in (None, question.spec.difficulty)
            and self.exam in ("", exam_of(question))
            and all(any(spelling in _haystack(question) for spelling in word) for word in words)
        ]
