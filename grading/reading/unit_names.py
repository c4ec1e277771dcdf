"""Every word that a student may use for a unit, and what it can mean, likeliest meaning first."""

import re

from calc.units import SYMBOLS

# Meanings are written as in question files.
_NAMES = {
    "m/s": "mps",
    "m": "meter meters metre metres 公尺 米",
    "km": "公里 千米",
    "dm": "公寸 分米",
    "cm": "centimeter centimeters centimetre centimetres 公分 厘米 釐米",
    "mm": "millimeter millimeters millimetre millimetres 公釐 公厘 毫米",
    "um": "μm micron microns 微米",
    "nm": "奈米 纳米",
    "in": "inch inches 英吋 英寸 吋",
    "ft": "foot feet 英呎 英尺 呎",
    "yd": "yard yards 碼 码",
    "mi": "mile miles 英里 英哩 哩",
    "mil": "mils thou",
    "L": "l liter liters litre litres 公升 升",
    "mL": "ml cc 毫升",
    "s": "secs sec second seconds 秒 秒鐘 秒钟",
    "ms": "msec 毫秒",
    "us": "μs 微秒",
    "min": "mins minute minutes 分 分鐘 分钟",
    "h": "hr hrs hour hours 小時 小时 時 时 個小時 个小时",
    "day": "days 天 日",
    "year": "yr yrs years 年",
    "g": "gram grams 公克 克",
    "kg": "kgs kilogram kilograms 公斤 千克",
    "t": "ton tons tonne tonnes 公噸 公吨 噸 吨",
    "lb": "lbs pound pounds 磅",
    "N": "Nt newton newtons 牛頓 牛顿 牛",
    "kN": "kilonewton kilonewtons 千牛頓 千牛顿 千牛 仟牛頓",
    "MN": "兆牛",
    "gf": "gw 克力 克重 公克重",
    "kgf": "kgw kp kg_f 公斤力 千克力 公斤重",
    "tf": "tonf 噸力 吨力 公噸力 噸重 公噸重",
    "lbf": "lb_f 磅力",
    "kip": "kips klb klbf",
    "Pa": "pascal pascals 帕 帕斯卡",
    "kPa": "kilopascal kilopascals 千帕",
    "MPa": "megapascal megapascals 兆帕 兆帕斯卡 百萬帕",
    "GPa": "gigapascal gigapascals 吉帕",
    "ksi": "kpsi",
    "Mpsi": "Msi",
    "bar": "巴",
    "atm": "大氣壓 大气压",
    "J": "joule joules 焦耳 焦",
    "kJ": "千焦 千焦耳 仟焦耳",
    "cal": "卡",
    "kcal": "千卡 大卡",
    "W": "watt watts 瓦 瓦特",
    "kW": "kilowatt kilowatts 千瓦 仟瓦 瓩 千瓦特",
    "MW": "兆瓦",
    "hp": "horsepower 英制馬力 英制马力",
    "PS": "公制馬力 公制马力 米制马力",
    "rad": "rads radian radians 弳度 弳 弧度",
    "urad": "μrad",
    "ureyn": "μreyn",
    "deg": "° degs degree degrees 度",
    "arcmin": "' 分 角分",
    "arcsec": "\" '' 秒 角秒",
    "rev": "r revs revolution revolutions turn turns 轉 转 圈 迴轉 週 周",
    "rpm": "r.p.m r/m",
    "rev/s": "rps r.p.s cps",
    "Hz": "hertz 赫 赫茲 赫兹",
    "kHz": "千赫",
    "mi/h": "mph",
    "km/h": "kph",
    "ft/min": "fpm",
    "ft/s": "fps",
    "degC": "°C C 攝氏度 摄氏度 度C 度",
    "degF": "°F F 華氏度 华氏度 度F",
    "K": "°K kelvin kelvins 克耳文 凱氏度 開爾文 开尔文 度K",
    "degR": "°R R rankine 朗肯度 蘭氏度",
    "mol": "mole moles 莫耳 摩爾 摩尔",
    "kmol": "kmole kgmol kgmole 千莫耳 仟莫耳 千摩尔",
    "lbmol": "lbmole 磅莫耳",
    "hPa": "百帕",
    "mbar": "毫巴",
    "psi": "psia",
    "torr": "托 托耳",
    "mmHg": "毫米汞柱 公釐汞柱 毫米水銀柱",
    "cmHg": "公分汞柱 厘米汞柱 公分水銀柱",
    "inHg": "英吋汞柱",
    "mAq": "公尺水柱 米水柱",
    "cmAq": "公分水柱 厘米水柱",
    "mmAq": "毫米水柱 公釐水柱",
    "gal": "gallon gallons 加侖 加仑",
    "gal/min": "gpm",
    "L/min": "lpm",
    "m^3/s": "CMS",
    "m^3/min": "CMM",
    "m^3/h": "CMH",
    "ft^3/s": "cfs",
    "ft^3/min": "cfm",
    "poise": "泊",
    "cP": "centipoise 厘泊",
    "St": "stokes 史托克",
    "cSt": "centistokes 厘斯",
    "knot": "knots kt 節 节",
    "slug": "slugs 斯勒格",
    "MJ": "百萬焦耳 兆焦",
    "Btu": "英熱單位",
    "kW*h": "度電 度电",
    "RT": "USRT 冷凍噸 冷冻吨",
    "um/m": "με microstrain 微應變 微应变",
    "%": "percent",
    "cycles": "cycle cyc times 次 循環 循环 次循環 次循环 個循環 个循环 週次 周次 週期 周期",
    "teeth": "tooth T 齒 齿 牙",
    "": "倍",
}
# Readings that stand only where the first does not have the kind asked.
_ALSO = {
    "g": ["gf"],
    "kg": ["kgf"],
    "t": ["tf"],
    "lb": ["lbf"],
    "oz": ["ozf"],
    "rev": ["cycles"],
    "cycles": ["rev", ""],
    "teeth": [""],
}
_EXTRA = {
    "'": ["ft"],
    '"': ["in"],
    "''": ["in"],
    "lbm": ["lb"],
    "g": ["gn"],
    "°": ["degC"],
    **{measure_word: ["", "cycles"] for measure_word in "個个支根條条節节片顆颗圈"},
}
# By its lower case, each word for a multiple of a unit. It stands only where that unit's kind is asked.
MULTIPLES = {
    "m/m": (1, "mm"),
    **dict.fromkeys("條条絲丝", (0.01, "mm")),
    **dict.fromkeys(["krev", "kcycles"], (1e3, "rev")),
    **dict.fromkeys(["mrev", "mrevs", "m rev", "mcycles", "mr"], (1e6, "rev")),
    **{f"million{word}": (1e6, "rev") for word in ("", " rev", " revs", " revolutions", " cycles")},
}
# What a count may be a count of: 4 條皮帶, 10 面, 122 links.
COUNTER = re.compile(
    r"\(?(?:[個个支根條条節节片顆颗枚組组對对層层道面目](?![數数半])[^\W\dA-Za-z百千萬万億亿]{0,5}|[鏈链][節节目]|摩擦面"
    r"|(?i:(?:v-?|friction )?(?:belt|link|pitche|bolt|rivet|screw|plate|disc|disk|surface|face|pair|piece|pc|key"
    r"|coil|thread|start|planet|spring|hole|tooth)s?))\)?"
)
# Hardly ever meant, so never reached by forgiving letter case.
RARE = frozenset({"mPa", "Mm", "Mg"})
AMBIGUOUS = dict.fromkeys(["馬力", "马力", "匹"], ("hp", "PS"))


def _meanings() -> dict[str, list[str]]:
    table = {symbol: [symbol] for symbol in sorted(SYMBOLS)}
    for meaning, words in _NAMES.items():
        for word in words.split():
            table.setdefault(word, []).append(meaning)
    for word, meanings in table.items():
        table[word] = meanings + [other for meaning in meanings for other in _ALSO.get(meaning, ())]
    for word, meanings in _EXTRA.items():
        table.setdefault(word, []).extend(meanings)
    return table


MEANINGS = _meanings()
