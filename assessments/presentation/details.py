"""The keys and choices of the building file's detail records in words, for forms and for the report."""

from django.utils.translation import gettext_lazy

from assessments.presentation import labels
from calcs.calculators.definitions import choice_label

# By key, or by `Record.key` where one key means several things.
WORDS = {
    "cover_mm": gettext_lazy("cover"),
    "top_cover_mm": gettext_lazy("cover at the top"),
    "outer": gettext_lazy("outer layer along"),
    "top_throughout": gettext_lazy("top bars run throughout"),
    "holes_trimmed": gettext_lazy("holes are trimmed with bars"),
    "b_mm": gettext_lazy("width"),
    "width_mm": gettext_lazy("width"),
    "h_mm": gettext_lazy("depth"),
    "t_mm": gettext_lazy("thickness"),
    "length_mm": gettext_lazy("length along the wall"),
    "spacing_mm": gettext_lazy("spacing"),
    "spacing_m": gettext_lazy("spacing"),
    "bearing_mm": gettext_lazy("length of bearing"),
    "product": gettext_lazy("product"),
    "service_class": gettext_lazy("service class"),
    "load_sharing": gettext_lazy("the joists share load"),
    "bottom_mm2": gettext_lazy("bottom bars"),
    "top_mm2": gettext_lazy("top bars"),
    "d_mm": gettext_lazy("effective depth"),
    "d_top_mm": gettext_lazy("effective depth of the top bars"),
    "links_mm2": gettext_lazy("area of one link"),
    "links_spacing_mm": gettext_lazy("spacing of the links"),
    "fyk_MPa": gettext_lazy("yield strength"),
    "anchored": gettext_lazy("anchored at the supports"),
    "kind": gettext_lazy("kind"),
    "material": gettext_lazy("material"),
    "bars": gettext_lazy("bars"),
    "Wel_mm3": gettext_lazy("section modulus"),
    "Av_mm2": gettext_lazy("shear area"),
    "rise_mm": gettext_lazy("rise"),
    "tie_kN": gettext_lazy("resistance of the tie"),
    "on": gettext_lazy("on the walls"),
    "ties_per_m2": gettext_lazy("ties per m²"),
    "tie_strength_kN": gettext_lazy("characteristic strength of a tie"),
    "tension_kN": gettext_lazy("design resistance in tension"),
    "shear_kN": gettext_lazy("design resistance in shear"),
    "shear_kN_m": gettext_lazy("design resistance in shear"),
    "chord_kN": gettext_lazy("design resistance of the chord"),
    "precast": gettext_lazy("precast"),
    "board_width_mm": gettext_lazy("width of a board"),
    "joist_spacing_mm": gettext_lazy("spacing of the joists"),
    "nail_spacing_mm": gettext_lazy("distance between a pair of nails"),
    "nail_kN": gettext_lazy("resistance of a nail"),
    "stiffness_kN_m": gettext_lazy("shear stiffness"),
    "eaves": gettext_lazy("at the eaves"),
    "sill": gettext_lazy("at the sill of the new storeys"),
    "ring_beam": gettext_lazy("under the ring beam"),
    "base": gettext_lazy("fixed in"),
    "As_mm2": gettext_lazy("stress area"),
    "fuk_MPa": gettext_lazy("ultimate strength of the steel"),
    "Anchors.d_mm": gettext_lazy("diameter"),
    "embedment_mm": gettext_lazy("embedment"),
    "fck_MPa": gettext_lazy("strength of the concrete"),
    "solid_brick": gettext_lazy("the brick is solid"),
    "consequence_class": gettext_lazy("least consequence class"),
    "floors_anchored": gettext_lazy("the floors are anchored to the walls"),
    "code": gettext_lazy("code"),
    "snow_kN_m2": gettext_lazy("snow load"),
    "work": gettext_lazy("kind of work"),
    "allowable_MPa": gettext_lazy("allowable stress"),
    "halved_above": gettext_lazy("stress halved above the slenderness"),
    "basis": gettext_lazy("basis"),
    "note": gettext_lazy("note"),
    "drawing": gettext_lazy("drawing"),
}
_CHOICES = {
    "reinforced_masonry": gettext_lazy("reinforced masonry"),
    "steel": gettext_lazy("steel"),
    "arch": gettext_lazy("arch"),
}


def key_words(record: str, key: str) -> str:
    return str(WORDS.get(f"{record}.{key}", WORDS.get(key, key)))


def choice_words(value: str) -> str:
    return str(_CHOICES[value]) if value in _CHOICES else labels.engine_text(choice_label(value))
