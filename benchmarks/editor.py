"""Frame times of the plan editor with 1,000 walls in a storey, beside a bare canvas that draws the same walls."""

import statistics
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from playwright.sync_api import Page, expect

from tests.e2e.browser import browsing, new_property, set_up_the_firm, sign_in
from tests.e2e.editor import PIXEL_OF, click_at, key_in

FRAMES = 120
# One input to a frame.
MEASURE = """async ([act, frames, [x, y]]) => {
    const acts = {
        move: (canvas, n, x, y) => canvas.dispatchEvent(new PointerEvent("pointermove",
            { clientX: x + n, clientY: y + n / 3, pointerId: 1, isPrimary: true, bubbles: true })),
        zoom: (canvas, n, x, y) => canvas.dispatchEvent(new WheelEvent("wheel",
            { clientX: x, clientY: y, deltaY: n % 40 < 20 ? -20 : 20, cancelable: true })),
        nudge: (canvas, n) => canvas.dispatchEvent(new KeyboardEvent("keydown",
            { key: n % 2 ? "ArrowUp" : "ArrowDown" })),
        bare: (canvas, n) => {
            const pen = canvas.getContext("2d");
            pen.clearRect(0, 0, canvas.width, canvas.height);
            for (let i = 0; i < 1000; i++)
                pen.fillRect(n + (i % 40) * 20, Math.floor(i / 40) * 20, i % 2 ? 20 : 2, i % 2 ? 2 : 20);
        },
    };
    const canvas = document.querySelector("canvas"), step = acts[act], found = [];
    const frame = () => new Promise(requestAnimationFrame);
    await frame();
    for (let n = 0, last = performance.now(); n < frames; n++) {
        step(canvas, n, x, y);
        await frame();
        found.push(performance.now() - last);
        last = performance.now();
    }
    return found;
}"""


def building() -> dict[str, Any]:
    """Two storeys, so that the one below is drawn as well. Every wall has a door."""
    door = {"id": "O1", "at_m": 1, "width_m": 0.9, "sill_m": 0, "height_m": 2.1}
    made = {"t_mm": 250, "material": "brick", "openings": [door]}
    walls = [
        {"id": f"{name}{i}-{j}", "from_m": [4 * i, 4 * j], "to_m": [4 * (i + dx), 4 * (j + 1 - dx)], **made}
        for i in range(25)
        for j in range(20)
        for name, dx in (("X", 1), ("Y", 0))
    ]
    return {
        "format": "vext-building/1",
        "name": "1,000 walls",
        "rule_set": "bfs2024",
        "safety_class": 3,
        "site": {"sk_kN_m2": 2, "vb_m_s": 24, "terrain": "III"},
        "materials": {"brick": {"kind": "masonry", "weight_kN_m3": 18}},
        "storeys": [{"id": name, "height_m": 3, "walls": walls} for name in "12"],
        "roof": {"weight_kN_m2": 1},
    }


def measure(page: Page, name: str, act: str) -> None:
    times_ms = page.evaluate(MEASURE, [act, FRAMES, page.evaluate(PIXEL_OF, [42, 40])])
    slow_ms = statistics.quantiles(times_ms, n=20)[-1]
    print(f"{name:24} median {statistics.median(times_ms):5.1f} ms, 95th percentile {slow_ms:5.1f} ms")


def measure_all(new_page: Callable[[], Page], data: Path) -> None:
    set_up_the_firm(new_page, data)
    page = sign_in(new_page(), "consultant@example.com")
    page.goto(new_property(page, "1,000 walls", building()) + "editor/")
    page.get_by_role("group", name="Storey").get_by_role("button", name="2").click()
    expect(page.get_by_text("None. The model can be run.")).to_be_visible()
    measure(page, "Zoom", "zoom")
    page.mouse.move(*page.evaluate(PIXEL_OF, [42, 40]))
    page.mouse.down(button="middle")
    measure(page, "Pan", "move")
    page.mouse.up(button="middle")
    key_in(page, "Home", "w", "40; 40")
    measure(page, "Draw, with snapping", "move")
    key_in(page, "Escape", "v")
    click_at(page, 43, 40)
    measure(page, "Edit a wall each frame", "nudge")
    measure(page, "Bare canvas", "bare")


def main() -> None:
    with TemporaryDirectory() as folder, browsing(Path(folder)) as new_page:
        measure_all(new_page, Path(folder, "data"))


if __name__ == "__main__":
    main()
