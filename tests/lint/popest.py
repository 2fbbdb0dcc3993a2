"""Stands in for popest's macros while sqlfluff reads the SQL around them."""


def _expression(*_, **__):
    return "1"


def _query(*_, **__):
    return "select 1 as one"


close = closure_rule = interpolate = elapsed_share = years_since = time_weighted_merge = _expression
runs = census_ratio = round_half_up = extend_additively = extend_proportionally = _expression
ancestors = bench = round_hierarchy = largest_remainder = rake = round_two_way = control_two_way = _query
