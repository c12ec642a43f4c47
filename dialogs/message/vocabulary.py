"""The words of a request, as patterns over folded text. Units are in `dialogs.reading.units`."""

import re

from core import Family, LoadClass
from core.duty import Supply
from dialogs.state import Value

START, END = r"(?<![^\W_])", r"(?![^\W_])"
_N = r"\d+(?:[.,]\d+)?"
AMOUNT = r"\d{1,6}(?:[.,]\d{1,3})?"
TIME_UNIT = r"(?:(?P<seconds>сек\w*|с|sec\w*|s)|(?P<minutes>мин\w*|min\w*)|час\w*|ч|hours?|h)"
SECONDS_IN_HOUR = 3600


def unit_seconds(found: re.Match[str]) -> int:
    """How long the `TIME_UNIT` in this match is."""
    return 1 if found["seconds"] else 60 if found["minutes"] else SECONDS_IN_HOUR


def compiled(pattern: str) -> re.Pattern[str]:
    """In these patterns `\\w` is a letter, so that a word never swallows the number after it."""
    return re.compile(pattern.replace(r"\w", r"[^\W\d_]"))


# What a number is, by the label before it.
LABELS = {
    "service_factor": r"сервис[- ]?фактор\w*|(?:коэф\w*\.? )?запас\w*|коэф\w*\.? эксплуатации"
    r"|service[- ]factor|safety factor|f\.?[sb]\.?|s\.?f\.?",
    "inertia": r"момент\w* инерции|инерци\w+|(?:moment of )?inertia",
    "duty_cycle": r"пв|продолжительность включения|ed|duty[- ]cycle|cdf|s3",
    "power": r"мощн\w*\.?|power|leistung",
    "torque": r"(?:(?:крутящ|вращающ)\w+ |кр\. ?)?момент\w*|мкр|torque|drehmoment",
    "speed": r"скорост\w+|оборот\w+|частот\w+ вращения|speed|drehzahl",
    "ratio": r"передаточн\w+(?: числ\w+| отношени\w+)?|перед\.? ?(?:число|отн\w*\.?)|п/ч|редукци\w+"
    r"|(?:gear(?:box)? |reduction )?ratio|reduction|отношени\w+",
    "starts": r"(?:пусков|включений|starts)(?: в час| per hour| an hour|/ч|/h)?",
    "hours": r"(?:часов|hours)(?: работы)?(?: в (?:сутки|день)| (?:per|a) day)?|время работы",
    "life": r"ресурс\w*|срок службы|(?:service )?life(?:time)?",
    "temperature": r"температур\w+|темп\.?|мороз\w*|жар[аеуы]|зимой|летом|temp\w*\.?"
    r"|ambient|winter",
    "radial": r"радиальн\w+|консольн\w+|radial|overhung|ohl",
    "axial": r"осев\w+|axial|thrust",
    "force": r"(?:тягов\w+ )?усили\w+|сил[аыуе]|тяг[аиуе]|натяжени\w+|force|pull|tension",
    "offset": r"плеч[оеа]\w*|вылет\w*|offset",
    "diameter": r"диаметр\w*|диам\.?|dia(?:meter)?\.?|[ø⌀∅ф]",
    "radius": r"радиус\w*|radius",
    "weight": r"вес(?:ом|ит)?|масс(?:а|ой)|weigh(?:t|s|ing)|mass",
    "teeth": r"число зубьев",
}
# Symbols name a bare number only; a unit overrules them, as in "N = 1,5 кВт".
SYMBOLS = {
    "power": r"[pр][12nн]?",
    "torque": r"[mм][2aа]|mn2|[tт]2|[mм]",
    "output_speed": r"n2|na|nвых",
    "motor_speed": r"n1|ne|nдв|nвх",
    "speed": r"n",
    "ratio": r"i[rn]?|u",
    "temperature": r"[tт]",
    "radial": r"fr[a2]?",
    "axial": r"fa2?",
    "teeth": r"z",
    "diameter": r"d",
    "inertia": r"j",
    "force": r"f",
    "linear_speed": r"v",
}
# Whose number it is.
OWNERS = {
    "motor": r"(?:на )?вал[уае]? (?:электро)?(?:двигателя|мотора)|(?:эл\. ?|электро)?двиг\w*\.?"
    r"|движ[ок]\w+|на (?:двигателе|моторе)|(?:at|on) (?:the )?motor(?: shaft)?"
    r"|э/?дв?|(?:электро)?мотор(?![- ]?редукт)\w*|(?<!gear )(?<!geared )motor(?:'s)?(?: shaft)?",
    "input": r"на входе|вход\w*|быстроходн\w+|input",
    "output": r"на выход\w*|выход\w*|вых\.?|тихоходн\w+|после редуктора|output|out|final",
    "shaft": r"на валу|(?:at|on) (?:the )?(?:\w+ )?shaft|shaft(?= power| speed| torque)|absorbed",
    "starting": r"пусков(?:ой|ым|ого)|при пуске|страгивани\w+|starting|breakaway|start-?up",
    "rotor": r"ротор\w*|rotor",
    # The figure is real, but is not the duty's.
    "foreign": r"тормоз\w*|brake|braking|holding|удерживающ\w+|допуст\w+|допуска\w+|permissible"
    r"|allow\w+"
    r"|peak|пиков\w+|stall|масл\w+|oil|продукт\w*|product|печ[иь]|oven|простоя?|пауз\w+|m1",
}
# Words that may stand between a label and its number.
LINKS = (
    r"(?:[\s=:~≈<>≤≥,()\[\]-]|"
    + START
    + r"(?:вал\w*|редуктор\w*|привод\w*|вращени\w+|нагрузк\w+|окружающ\w+|сред[аые]|воздуха"
    r"|около|примерно"
    r"|порядка|до|от|не менее|не более|не ниже|не выше|минимум|максимум|нуж\w+|долж\w+|быть|на|в"
    r"|с|равн\w"
    r"|требуем\w+|номинальн\w+|составляет|у|of|is|at|the|a|about|around|approx\.?|up to|down to"
    r"|least|shaft"
    r"|load|should|must|be|needed|required|rated|nominal|min\.?|max\.?|runs?|turns?|has|to|from)"
    + END
    + ")*"
)

_VOLTAGES = (
    r"(?:12|24|36|48|90|110|115|127|180|200|208|220|230|240|380|400|415|440|460|480|500"
    r"|575|660|690)"
)
# Recognised, but no part of a duty.
ASIDES = (
    rf"(?:напряжени\w+ |voltage |питани\w+ |u ?= ?)?(?:[13] ?[xх·] ?)?{_VOLTAGES}(?: ?[/-]"
    rf" ?{_VOLTAGES})* ?"
    r"(?:вольт\w*|volts?|v(?= ?dc)|v ?ac|v|в(?! (?:час|мин|сут|день|смен)))(?![^\W\d_](?<!d))",
    rf"(?:напряжени\w+|voltage|питани\w+|сет[ьи])[ :=]*{_VOLTAGES}(?:/{_VOLTAGES})*",
    r"(?:220|230|380|400)/(?:380|400|660|690)(?:/50)?|u ?= ?(?:220|380|400)",
    r"50(?:/60)? ?(?:гц|hz|герц)",
    rf"(?:ток |current |i ?= ?)?{_N}(?:/{_N})? ?(?:[аa](?! (?:day|min|hour"
    rf"|shift))(?<![ ][аa](?= [^\W\d]{{3}}))|amps?|ампер\w*)",
    r"ip[ :-]?\d\dk?|ie[1-5]|im[ :]?(?:\d{4}|b\d+)|(?:\d{2,3} ?)?[bв](?:3|5|14|34|35)|s1"
    r"|iec ?\d{2,3}",
    # NEMA frames. 56C is the commonest, and is a temperature only where it is called one.
    r"(?:nema ?(?:frame )?\d{2,3}t?c?|[1-3]\d[2-6]tc|(?:42|48|56)c(?=[ -](?:face|frame|flange))"
    r"|(?<![-+])(?<!ambient )(?<!temp )(?<!ture )(?<!to )(?<!at )(?<!до )56c(?! ambient))"
    r"(?:[ -](?:face|frame|flange))?",
    rf"cos ?(?:φ|ф|phi|fi|f)?[ =:]*{_N}",
    r"(?:класс изоляции|изоляция(?: класса?)?|ins(?:ul\w*)?\.? ?(?:cl(?:ass)?\.?)?"
    r"|iso\.? ?kl\.?) ?[:=]? ?[bfhв]",
    r"\d+ ?(?:шт\w*|pcs?|pieces?|units?|off|компл\w*)\.?|(?:qty|quantity|кол-во"
    r"|количество)[ .:=]*\d+(?: ?шт\.?)?",
    r"3 ?(?:~|-?х? ?фаз\w*|ф|-?ph(?:ase)?)|трехфазн\w+|three[- ]phase",
    r"(?:аи[рс]|[45]а[им]?х?) ?\d{2,3} ?[a-zа-я]{1,2} ?[2468](?: ?у[1-3])?|ухл?[1-4]|у[1-3]",
    rf"(?:кпд|efficiency|eff\.?|η)[ :=]*{_N} ?%?",
)

_LOAD = r"(?:нагрузк\w+|режим\w*(?: работы)?|load(?:ing)?|duty|service)"
_SHOCK = r"(?:удар\w+|толчк\w+|рывк\w+|shocks?(?: loads?)?|impacts?)"
_CLASS = (
    r"(?:класс\w*(?: нагрузки)?|(?:тип|характер) нагрузки|нагрузка|режим|(?:load )?class"
    r"|load(?: type)?)"
)
# Each phrase: its field, its value, and the value when it is denied. `None` leaves that unread.
PHRASES: dict[str, tuple[str, Value, Value | None]] = {
    rf"{_CLASS}[ :=-]*\"?[aа](?! [^\W\d]{{2}}(?<!\d))|(?:класс|class) [aа]": (
        "load_class",
        LoadClass.A,
        None,
    ),
    rf"{_CLASS}[ :=-]*\"?(?:[bб]|в(?! [^\W\d]))|класс в": ("load_class", LoadClass.B, None),
    rf"{_CLASS}[ :=-]*\"?(?:c|с(?! [^\W\d]))|класс с": ("load_class", LoadClass.C, None),
    rf"(?:сильн|тяжел|значительн)\w+ (?:{_SHOCK}|{_LOAD})|{_LOAD}[ :-]+(?:тяжел|ударн)\w+"
    rf"|(?:heavy|severe|strong|high)[ -](?:{_SHOCK}|duty)": ("load_class", LoadClass.C, None),
    rf"(?:умеренн|средн|легк|небольш|слаб)\w+ (?:{_SHOCK}|ударн\w+)|умеренн\w+(?! климат)"
    rf"|средн\w+ {_LOAD}"
    rf"|неравномерн\w+|(?:moderate|medium|light|mild|some|small)[ -]{_SHOCK}|moderate"
    rf"|medium[ -]{_LOAD}"
    r"|non-?uniform|uneven(?:ly)?": ("load_class", LoadClass.B, None),
    r"равномерн\w*|спокойн\w+|безударн\w+|uniform(?:ly)?|evenly|(?:smooth|steady"
    r"|even)[ -](?:load|running)"
    r"|steady|smooth(?! start)": ("load_class", LoadClass.A, LoadClass.B),
    rf"{_SHOCK}|ударн\w+": ("load_class", LoadClass.C, LoadClass.A),
    r"(?:подъем\w*|поднима\w+|перевоз\w+) (?:люд\w+|человек\w*|инвалид\w+)|пассажирск\w+"
    r"|(?:lifts?|lifting"
    r"|carr\w+) (?:people|persons?|passengers?)|(?:passenger|wheelchair|man)[ -]?lift|stairlift": (
        "lifts_people",
        True,
        False,
    ),
    r"(?:подъем[ае]?|удержани\w+)(?: груз\w+)?|(?:поднима\w+|поднять|удержива\w+"
    r"|держ[иа]ть?)(?: груз\w*)?"
    r"|(?:lifts|lifting|hoisting|holds|holding|raises?|raising|to lift|must hold|hold)(?: (?:a "
    r"|the )?load)?"
    r"(?! platform| torque)": ("holds_load", True, False),
    r"(?:does ?n[o']?t|never|not to) (?:lift|hoist|raise)": ("holds_load", False, None),
    r"горизонтальн\w+(?= (?:\w+ )?(?:конвейер|транспортер))|horizontal(?= (?:\w+ )?conveyor)": (
        "holds_load",
        False,
        None,
    ),
    r"на улиц\w+|улиц\w+|уличн\w+|(?:на )?открыт\w+ (?:воздух|площадк)\w+|outdoors?|outside": (
        "outdoors",
        True,
        False,
    ),
    r"в помещении|в цех[уе]|indoors?": ("outdoors", False, True),
    r"взрыво\w+(?: исполнени\w+| зон\w+| сред\w+)?|[12]?e?ex ?[de]{0,2}(?: ?ii[abc] ?t\d)?"
    r"|atex(?: zone \d+)?"
    r"|(?:explosion|flame)[- ]?proof|explosive(?: atmosphere)?|hazardous area": (
        "explosive_atmosphere",
        True,
        False,
    ),
    r"частотник\w*|частотн\w+ (?:преобразовател|привод|регул)\w+|преобразовател\w+ частоты|пч"
    r"|чрп|инвертор\w*"
    r"|регулир\w+(?: скорост\w+| оборот\w+)?|vfd|vsd|inverter|(?:variable|adjustable)[- ]speed": (
        "variable_speed",
        True,
        False,
    ),
    r"цилиндро[- ]?червячн\w+|helical[- ]worm": ("family", Family.HELICAL_WORM, None),
    r"двухступенчат\w+ червячн\w+|double[- ]worm": ("family", Family.DOUBLE_WORM, None),
    r"червячн\w+|червяк|worm": ("family", Family.WORM, None),
    r"цилиндрическ\w+(?! вал)|соосн\w+|helical(?![- ]bevel)|in-?line|coaxial": (
        "family",
        Family.HELICAL,
        None,
    ),
    r"без (?:электро)?(?:двигателя|мотора)|(?:without|no) (?:a )?motor|bare (?:reducer|gearbox)": (
        "bare",
        True,
        None,
    ),
}
# These hold digits, so they are taken before the numbers are.
SUPPLIES = {
    Supply.DC: r"(?:\d+ ?v ?)?dc|bldc|постоянн\w+ ток\w*|brushless",
    Supply.HZ_60: r"(?<!/)60 ?(?:гц|hz|герц)",
    Supply.SINGLE_PHASE: r"однофазн\w+|одна фаза|1 ?(?:~|-?фаз\w*|ф|-?ph(?:ase)?)|single[- ]?phase",
}
DENIAL_BEFORE = (
    r"(?:не|без|нет|no|not|non|without|never|doesn'?t|don'?t)[ -]"
    r"(?:(?:нуж\w+|требует\w+|надо|need(?: for)?|an?|any|для|for) ){0,2}"
)
DENIAL_AFTER = (
    r"(?: груз\w*)?[ :-]+(?:не (?:нуж\w+|требует\w+|надо)|(?:is )?not (?:needed|required)"
    r"|отсутству\w+)"
    r"|(?: ?[:-] ?(?:no|none)|[ :-]+нет)(?![ -]?[^\W\d])"
)
BRAKE = r"(?:с )?тормоз\w*|(?:with )?(?:a )?brake"

# What is asked about a type code.
INTENTS = {
    "replace": r"замен\w+|аналог\w*|вместо|эквивалент\w*|replac\w+|equivalent|substitute|instead"
    r"|alternative",
    "check": r"выдерж\w+|хват\w+|потян\w+|подойдет|провер\w+|(?:strong )?enough|check|handle|cope",
    "order": r"код\w* (?:для )?заказа|заказ\w*|артикул\w*|order(?:ing)?(?: code)?|part number",
    "oil": r"масл\w+|смазк\w+|залива\w+|залить|oil|lubrica\w+",
    "dimensions": r"размер\w*|габаритн\w+|габариты|чертеж\w*|присоединительн\w+|dimensions?"
    r"|drawing|bore",
    "mass": r"вес(?:ит)?|масса|weigh(?:t|s)?|mass",
    "bearings": r"подшипник\w*|bearings?",
    "motors": r"муфт\w+|фланец|фланц\w+|couplings?|flanges?|frames?",
}

FILLER = compiled(
    r"и|а|в|во|с|со|на|для|при|по|у|к|из|от|до|под|ли|же|или|это|его|ее|мне|нам|нас|меня|есть|будет|как\w*"
    r"|чем|что|сколько|нуж\w+|надо|требует\w+|необходим\w*|хо[чт]\w+|ищ\w+|под(?:о?б[еи]?р|скаж)\w+|помог\w+"
    r"|прошу|пожалуйста|спасибо|привет|здравствуйте|добрый|день|вечер|стоит|около|примерно|работ\w+|режим\w*"
    r"|нагрузк\w+|загруженн\w+|(?:мотор-?)?редуктор\w*|мотор\w*|(?:электро)?(?:привод|двигател)\w*|тип|шильдик\w*"
    r"|an?|the|and|or|for|with|to|of|at|on|in|is|it|its|it's|i|i'm|we|me|my|our|this|that|be|will|would|can"
    r"|do(?:es)?|ha(?:s|ve)|what|which|how|much|you|needs?|needed|want|require[sd]?|looking|find|select|size"
    r"|help|please|pls|thanks|hi|hello|about|approx|runs?|running|works?|duty|load(?:ed)?|driv(?:e|es|ing)"
    r"|gear(?:ed|box|motor)?|motor|reducer|unit|type|nameplate|sew(?:-eurodrive)?|nord|lenze|motovario"
)

_SPELT = (
    "мощность мощностью момент моментом крутящий скорость скоростью оборотов обороты"
    " передаточное отношение "
    "двигатель двигателя выходе выходной конвейер конвейера транспортер мешалка мешалки"
    " смеситель лебедка "
    "лебедки дробилка экструдер элеватор вентилятор подъемник равномерная равномерный"
    " неравномерная умеренные "
    "пусков включений круглосуточно температура радиальная осевая ресурс нагрузка редуктор"
    " червячный барабан "
    "диаметр ленточный тележка замена аналог тормоз torque output conveyor agitator crusher"
    " extruder uniform "
    "moderate starts shifts temperature ambient radial outdoors gearbox gearmotor diameter"
    " trolley turntable "
    "replacement sprocket "
    # These are a slip away from a word above, and must stay themselves.
    "входе входной shafts radical замера"
)
SPELLINGS = {word[0]: [w for w in _SPELT.split() if w[0] == word[0]] for word in _SPELT.split()}
