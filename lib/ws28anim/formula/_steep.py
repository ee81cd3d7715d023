"""Sums so steep that only a sliver of a distance shows, as in ``clamp(1 - abs(pixel - place))``."""

import ws28anim.formula._per_pixel as per_pixel
from ws28anim.formula._algebra import Sum, add, clamped_field, divide, limits, weighted
from ws28anim.formula._numbers import TINY, call, is_wide, times
from ws28anim.formula._plan import EXACT, PerPixel

if False:
    from ws28anim.formula._algebra import Terms


def magnified(value: Sum) -> Sum:
    """A sum that is the same from -1 to 1, where each ``abs`` spends its 16 bits on that part."""
    terms = as_rows(value.terms)
    for at, (weight, field) in enumerate(terms):
        if field.start is per_pixel.magnitude and is_wide(weight):
            low, high = limits(Sum(value.offset, terms[:at] + terms[at + 1 :]))
            part = call(_part_that_shows, low, high, weight)
            inputs = field.inputs
            signed = Sum(inputs[0], [inputs[each : each + 2] for each in range(1, len(inputs), 2)])
            near = add(divide(signed, times(part, 2)), 0.5)
            row = PerPixel(
                per_pixel.clamped, *Sum(near.offset, as_rows(near.terms)).inputs(), flags=EXACT
            )
            terms[at] = times(weight, part), PerPixel(per_pixel.magnitude, -1, 2, row, flags=EXACT)
    return Sum(value.offset, terms)


def as_rows(terms: "Terms") -> "Terms":
    """The same terms with no blends, whose rounding is too rough for exact steps."""
    return [(weight, clamped_field(weighted(field))) for weight, field in terms]


def _part_that_shows(low: float, high: float, weight: float) -> float:
    return min((max(high, -low) + 1) / max(abs(weight), TINY), 1.0)
