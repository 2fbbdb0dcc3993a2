"""Hamilton and Perry's ages in plain Python. Cells are by (sex, age). It shares nothing with the SQL."""


def projected(censuses):
    """`censuses` has the earlier and opening cells of an area, and then of each area above it. Gives its cells ten years on."""
    opening = censuses[0][1]
    ages = sorted({age for _, age in opening})
    width = ages[1] - ages[0]

    def among(cells, sex, first, last):
        return sum(people for (other, age), people in cells.items() if other == sex and first <= age <= last)

    def ratio(cell, followed):
        return next((now[cell] / followed(then, now) for then, now in censuses if followed(then, now)), None)

    result = {}
    for sex, age in sorted(opening, key=lambda cell: -cell[1]):
        if age >= 10:
            span = sex, age - 10, 999 if age == ages[-1] else age - 11 + width
            found, later = ratio((sex, age), lambda then, _, span=span: among(then, *span)), among(opening, *span)
        else:
            span = ("female", 15, 44) if age < 5 else ("female", 20, 49)
            found, later = ratio((sex, age), lambda _, now, span=span: among(now, *span)), among(result, *span)
        result[sex, age] = opening[sex, age] if found is None else found * later
    return result


def ages_on(censuses, share_of_decade, total):
    """An area without people takes the shares of the nearest that has some."""
    censuses = next(censuses[at:] for at, (_, opening) in enumerate(censuses) if any(opening.values()))
    opening, later = censuses[0][1], projected(censuses)
    later = later if any(later.values()) else opening
    first_total, later_total = sum(opening.values()), sum(later.values())
    shares = {
        cell: max(people / first_total * (1 - share_of_decade) + later[cell] / later_total * share_of_decade, 0)
        for cell, people in opening.items()
    }
    return {cell: total * share / sum(shares.values()) for cell, share in shares.items()}
