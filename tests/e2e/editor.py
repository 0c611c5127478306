"""Steps in the editor that the tests and the benchmark share."""

import io

from PIL import Image, ImageDraw, ImageFilter
from playwright.sync_api import expect

from tests.e2e.browser import file

PIXEL_OF = """async (point) => {
    const { plan } = await import(document.querySelector("script[src*='editor/main']").src);
    const [box, [u, v]] = [plan.surface.element.getBoundingClientRect(), plan.view.pixel(point)];
    return [box.left + u, box.top + v];
}"""
SCAN_PX, PX_PER_M, ORIGIN_PX = (1600, 1200), 100, (200, 1000)


def scanned_plan(storey):
    """A blurred PDF of the storey's walls, whose origin lies at ORIGIN_PX."""
    image, content = Image.new("L", SCAN_PX, 238), io.BytesIO()
    pen = ImageDraw.Draw(image)

    def line(ends, t_mm, shade):
        pixels = [(ORIGIN_PX[0] + x * PX_PER_M, ORIGIN_PX[1] - y * PX_PER_M) for x, y in ends]
        pen.line(pixels, fill=shade, width=round(t_mm / 1000 * PX_PER_M))

    for wall in storey["walls"]:
        line([wall["from_m"], wall["to_m"]], wall["t_mm"], 60)
        for each in wall.get("openings", ()):  # all are in a wall along x
            x, y = wall["from_m"]
            line([(x + each["at_m"], y), (x + each["at_m"] + each["width_m"], y)], wall["t_mm"] - 60, 238)
    image.filter(ImageFilter.GaussianBlur(1.2)).save(content, "PDF", resolution=150)
    return file("K1.pdf", content.getvalue())


def click_at(page, x_m, y_m):
    page.locator(".surface").scroll_into_view_if_needed()
    page.mouse.click(*page.evaluate(PIXEL_OF, [x_m, y_m]))


def key_in(page, *entries):
    """In the plan: a letter chooses a tool, and a number is a length or a point."""
    page.locator(".surface [tabindex]").focus()
    for entry in entries:
        if entry[0].isalpha():
            page.keyboard.press(entry)
        else:
            page.keyboard.type(entry)
            page.keyboard.press("Enter")


def fill(within, values):
    for label, value in values.items():
        box = within.get_by_label(label).first
        if box.evaluate("box => box.tagName") == "SELECT":
            box.select_option(value)
        else:
            box.fill(value)
            box.blur()


def unfold(within, title):
    """The innermost part of a form that has this title."""
    summary = within.locator("summary").filter(has_text=title).first
    if not summary.evaluate("summary => summary.parentElement.open"):
        summary.click()
    return summary.locator("..")


def saved_draft(page, address):
    expect(page.locator("#saving")).to_have_text("Draft saved")
    return page.request.get(address + "editor/file/").json()
