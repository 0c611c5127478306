"""Old materials and old codes. Only the translation of period names reaches the checks; the rest is comparison."""

from calcs.words import say

TITLES = {
    "history.material": say("Old materials by their period names"),
    "history.takedown": say("Take-down by an original code"),
    "masonry.models": say("Masonry strength by each model"),
    "masonry.lime_mortar": say("Strength of pure lime mortar"),
    "load.layers": say("Weight of a floor or wall from its layers"),
}
