"""Rule sets as data: every value has its source, and says whether it was confirmed there."""

from calcs.rules.ruleset import RuleSet, RuleSetName, RuleValue, published_values

__all__ = ["RuleSet", "RuleSetName", "RuleValue", "published_values"]
