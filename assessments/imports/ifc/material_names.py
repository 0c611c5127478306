"""What a material's name suggests, in English, Swedish and German. The weights are usual ones, in kN/m³."""

import re
from typing import NamedTuple


class Guess(NamedTuple):
    kind: str | None  # None for what bears nothing
    weight_kN_m3: float
    unit: str | None = None


# The first match wins, so "Stahlbeton" is concrete before it can be steel, and "plasterboard" is not plaster.
_GUESSES = (
    (r"\bair\b|cavity|luft(?!porig)|\bspalt", Guess(None, 0)),
    (r"insulat|isoler|dämm|daemm|wool|wolle|(mineral|sten|glas)ull|cellplast|\b(eps|xps|pir)\b", Guess(None, 0.5)),
    (r"(metal|steel).*stud|stål(regel|reglar)|metallständer", Guess("steel", 1)),
    (r"\bstuds?\b|regel|reglar|ständer", Guess("timber", 1.5)),
    (r"plasterboard|gypsum|drywall|gips", Guess(None, 9)),
    (r"plaster|render|stucco|puts|putz", Guess(None, 18)),
    (r"screed|grout|estrich|avjämning|spackel|\btiles?\b|fliese|kakel|klinker|terrazzo", Guess(None, 22)),
    (r"flooring|parquet|parkett|carpet|linoleum|sheathing|plywood|\bosb\b|cladding|panel$", Guess(None, 7)),
    (r"membran|vapou?r|bitum|folie|papp|barrier", Guess(None, 12)),
    (r"glass|\bglas\b|alumin", Guess(None, 26)),
    (r"aerated|\baac\b|porenbeton|gasbeton|lättbetong|ytong|siporex", Guess("masonry", 7, "aac")),
    (r"leichtbeton|lightweight (concrete|block)|leca|lättklinker", Guess("masonry", 12, "concrete")),
    (r"kalksand|calcium.silicate|sand.lime|\bks\b", Guess("masonry", 18, "calcium_silicate")),
    (r"concrete.*(block|masonry)|\bcmu\b|blockwork|betong(block|hålsten|sten)|betonstein",
     Guess("masonry", 20, "concrete")),
    (r"concrete|beton|\bbtg\b|\bstb\b|\bc\d\d/\d\d\b", Guess("concrete", 25)),
    (r"brick|tegel|ziegel|backstein", Guess("masonry", 18, "clay")),
    (r"stone|natursten|gråsten|kalksten|sandsten|granit|(natur|sand|kalk|bruch)stein",
     Guess("masonry", 26, "natural_stone")),
    (r"masonry|murverk|mauerwerk", Guess("masonry", 18)),
    (r"timber|wood|lumber|glulam|\bclt\b|trä(?!g)|virke|holz|\b(c14|c18|c24|c30|gl\d\d\w?)\b", Guess("timber", 5)),
    (r"steel|stål|stahl|metal|\biron\b|järn|eisen|\bs(235|275|355)", Guess("steel", 78.5)),
)  # fmt: skip


def guess(name: str) -> Guess | None:
    words = name.lower().replace("_", " ").replace("lättklinker", "leca")
    return next((found for pattern, found in _GUESSES if re.search(pattern, words)), None)
