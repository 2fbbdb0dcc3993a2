"""Reads the report's tables, charts and map off a page in the browser."""

PHONE = {"width": 360, "height": 700}
PLACES = ["EX11", "EX12", "EX13", "EX19", "EX21", "EX22", "EX23", "EX29"]


def traces(page, chart, axis="y"):
    return page.evaluate(f"Object.fromEntries(document.getElementById('{chart}').data.map(t => [t.name, t.{axis}]))")


def table(page, name):
    """A table's rows by their headings. A cell is its text, and then its small print."""
    script = "t => [...t.rows].map(r => [...r.cells].map(c => [...c.childNodes].map(n => n.textContent)))"
    headings, *rows = page.locator(name).evaluate(script)
    return [{heading: cell for [heading], cell in zip(headings, row, strict=True)} for row in rows]


def listed(page):
    return [row["Area"][1].split(",")[0] for row in table(page, "#areas")]


def fills(page):
    """The legend's label for the colour of each area on the map."""
    script = """() => {
        const labels = new Map([...document.querySelectorAll("#legend li")].map(li => [li.firstChild.style.background, li.textContent]));
        return [...document.querySelectorAll("#map .choroplethlayer .trace")].flatMap(trace => (
            [...trace.children].map((path, at) => [trace.__data__[0].trace.customdata[at], labels.get(getComputedStyle(path).fill)])
        ));
    }"""
    page.wait_for_function(f"() => ({script})().length")
    return dict(page.evaluate(script))


def boxes(page):
    """Where each area is drawn."""
    script = """() => [...document.querySelectorAll("#map .choroplethlayer .trace")].flatMap(trace => (
        [...trace.children].map((path, at) => [trace.__data__[0].trace.customdata[at], path.getBoundingClientRect().toJSON()])
    ))"""
    fills(page)
    return dict(page.evaluate(script))
