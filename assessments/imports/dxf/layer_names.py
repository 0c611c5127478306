"""What a layer's name suggests: in English, Swedish and German words, and in the Swedish codes of SB11."""

import re

_ROLES = {
    "": r"text|txt|\bdim|anno|mått|matt|hatch|patt|skraff|iden"
    r"|\btags?\b|demo|riv|stem|found|foot|grund|sockel|^[a-z]{1,2}-\w{2}[\w-]{4}[tdh]",
    "opening": r"door|dörr|dorr|tür|tuer|window|fönster|fonster|fenster|glaz|open|öppn|^[a-z]{1,2}-4[23][bc]?d",
    "column": r"column|\bcols?\b|pelare|stütze|stuetze|pillar|^[a-z]{1,2}-27d",
    "wall": r"wall|vägg|vagg|\bmur|wand|wände|mauer|^[a-z]{1,2}-(27[bc]|42[bc]?\b|43[bc])",
}


def role_of(layer: str) -> str:
    """`wall`, `column`, `opening` or nothing. A bound reference's name comes before the layer's own."""
    own = re.split(r"\$\d+\$|\|", layer.lower())[-1].replace("_", "-")
    return next((role for role, pattern in _ROLES.items() if re.search(pattern, own)), "")
