"""The units and labels that people type, as patterns over folded text."""

from dataclasses import dataclass

from core.motors import KW_PER_HP, KW_PER_METRIC_HP

_N_PER_KGF = 9.80665
_NM_PER_LBF_FT = 1.355818
_TIMES = r"[ .·*x-]{0,3}"
_PER = r" ?(?:/|в|за|per|an?) ?"
_MINUTE = r"(?:мин(?:ут[ау]?)?|min(?:ute)?)"
_HOUR = r"(?:ч|час|h|hr|hour)"
_DAY = r"(?:сут(?:ки)?|день|d|day)"
_STARTS = r"(?:пуск\w*|запуск\w*|вкл\w*|раза?|цикл\w*|starts?|times?|cycles?)\.?"


@dataclass(frozen=True, slots=True)
class Unit:
    kind: str
    factor: float  # to the kind's own unit: kW, N·m, rpm, hours a day, starts an hour
    pattern: str


UNITS = (
    Unit("power", 1, r"квт|kw|kvt|кw|kвт|киловатт\w*|kilowatts?"),
    Unit("power", 0.001, r"вт|w|ватт\w*|watts?"),
    Unit("power", KW_PER_HP, r"h\.? ?p|horse ?power"),
    Unit("power", KW_PER_METRIC_HP, r"л\.? ?с|л/с|ps|cv|лошад\w*(?: сил\w*)?"),
    Unit("torque", 1, rf"[нnh]{_TIMES}[мm]|ньютон{_TIMES}метр\w*|newton{_TIMES}met(?:er|re)s?"),
    Unit("torque", 10, rf"(?:дан|dan){_TIMES}[мm]"),
    Unit("torque", 1000, rf"(?:кн|kn){_TIMES}[мm]"),
    Unit("torque", _N_PER_KGF, rf"(?:кгс?|kgf?){_TIMES}[мm]"),
    Unit("torque", _N_PER_KGF / 100, rf"(?:кгс?|kgf?){_TIMES}(?:см|cm)"),
    Unit("torque", _NM_PER_LBF_FT, rf"lb[fs]?{_TIMES}ft|ft{_TIMES}lb[fs]?|foot{_TIMES}pounds?"),
    Unit("torque", _NM_PER_LBF_FT / 12, rf"lb[fs]?{_TIMES}in|in{_TIMES}lb[fs]?"),
    Unit(
        "speed",
        1,
        rf"(?:об(?:орот\w*)?\.?|rev(?:olution)?s?|[ru]|1){_PER}{_MINUTE}|об\.? ?мин|об/м"
        r"|r\.?p\.?m|(?:мин|min) ?(?:\^?-1|⁻¹)|оборот\w*|об",
    ),
    Unit("speed", 60, rf"(?:об(?:орот\w*)?\.?|revs?){_PER}(?:с|сек\w*|s|sec(?:ond)?)|rps"),
    Unit("speed", 1 / 60, rf"(?:об(?:орот\w*)?\.?|revs?){_PER}{_HOUR}|rph"),
    Unit("hours", 1, rf"(?:ч|час(?:а|ов)?|h|hrs?|hours?)\.?(?:{_PER}{_DAY}| daily)?"),
    Unit("hours", 1 / 60, rf"(?:мин(?:ут[аы]?)?|min(?:ute)?s?)\.?(?:{_PER}{_DAY}| daily)?"),
    Unit("starts", 1, rf"(?:{_STARTS})?{_PER}{_HOUR}|{_STARTS}"),
    Unit("starts", 60, rf"{_STARTS}{_PER}{_MINUTE}"),
    Unit("percent", 1, r"%|процент\w*|percent"),
)

LABELS = {
    "power": r"[pр]1?|мощность(?: двигателя)?|двигатель|мотор|(?:motor )?power|motor",
    "torque": r"[mмtт]2?|(?:крутящий )?момент|(?:output )?torque",
    "speed": r"n2?|скорость|обороты|(?:на )?выходе?|(?:output )?speed|output",
    "ratio": r"i|u|передаточное(?: число| отношение)?|(?:gear )?ratio",
    "service_factor": r"fs|sf|сервис[- ]?фактор|service factor",
}
