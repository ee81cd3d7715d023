"""Sums so steep that only a sliver of a distance shows, as in ``clamp(1 - abs(pixel - place))``."""

from ws28anim.formula._numbers import TINY, call, inverse, is_wide, plus, times
from ws28anim.formula._per_pixel import clamped, limits_of, magnitude
from ws28anim.formula._plan import EXACT, Node, PerPixel

if False:
    from ws28anim.formula._numbers import Number

    Terms = list[tuple[Number, Node]]


def magnified(offset: "Number", terms: "Terms") -> "Terms":
    """Terms for the same sum from -1 to 1, where each ``abs`` spends its 16 bits on that part."""
    terms = as_rows(terms)
    for at, (weight, field) in enumerate(terms):
        if field.start is magnitude and is_wide(weight):
            others = [each for each, _ in terms[:at] + terms[at + 1 :]]
            part = call(_part_that_shows, weight, offset, *others)
            zoom = times(call(inverse, part), 0.5)
            inputs = [plus(times(field.inputs[0], zoom), 0.5)]
            for each in range(1, len(field.inputs), 2):
                inputs += [times(field.inputs[each], zoom), _as_row(field.inputs[each + 1])]
            near = PerPixel(clamped, *inputs, flags=EXACT)
            terms[at] = times(weight, part), PerPixel(magnitude, -1, 2, near, flags=EXACT)
    return terms


def as_rows(terms: "Terms") -> "Terms":
    """The same terms with no blends, whose rounding is too rough for exact steps."""
    return [(weight, _as_row(field)) for weight, field in terms]


def _as_row(field: Node) -> Node:
    return field if isinstance(field, PerPixel) else PerPixel(clamped, 0, 1, field)


def _part_that_shows(weight: float, offset: float, *others: float) -> float:
    low, high = limits_of(offset, others, 1)
    return min((max(high, -low) + 1) / max(abs(weight), TINY), 1.0)
