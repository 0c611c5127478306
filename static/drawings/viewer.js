// Shows a sheet, turned, with pan and zoom. A pixel is (u right, v down) in the sheet's image.

/** @typedef {{x: number, y: number}} Point */

const DRAG_PX = 4;
const CLOSEST_ZOOM = 16;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export class Viewer {
  centre = { x: 0, y: 0 }; // the pixel in the middle of the view
  zoom = 1;
  angle = 0;
  fitted = true;
  /** @type {(Point | null)[]} */
  points = [null, null];

  /** @param {SVGSVGElement} svg @param {(pixel: Point) => void} onPick */
  constructor(svg, onPick) {
    this.svg = svg;
    this.onPick = onPick;
    this.image = /** @type {SVGImageElement} */ (svg.querySelector("image"));
    this.width = this.image.width.baseVal.value;
    this.height = this.image.height.baseVal.value;
    this.#followPointer();
    svg.addEventListener("keydown", (event) => this.#press(event));
    new ResizeObserver(() => this.show(this.points, this.angle)).observe(svg);
  }

  /** @param {(Point | null)[]} points @param {number} angle anticlockwise, in degrees */
  show(points, angle) {
    this.points = points;
    this.angle = angle;
    if (this.fitted) this.fit();
    else this.#draw();
  }

  fit() {
    this.centre = { x: this.width / 2, y: this.height / 2 };
    this.zoom = this.#fittingZoom();
    this.fitted = true;
    this.#draw();
  }

  /** @param {number} factor @param {Point} fixed the place in the view that stays still */
  zoomBy(factor, fixed = this.#middle()) {
    const before = this.#pixelAt(fixed);
    this.zoom = Math.max(this.#fittingZoom() / 2, Math.min(CLOSEST_ZOOM, this.zoom * factor));
    this.#shift(before, this.#pixelAt(fixed));
  }

  /** @param {number} right @param {number} down */
  #pan(right, down) {
    this.#shift(this.#pixelAt({ x: 0, y: 0 }), this.#pixelAt({ x: right, y: down }));
  }

  /** Moves the pixel `from` to where the pixel `to` is shown. @param {Point} from @param {Point} to */
  #shift(from, to) {
    this.centre = { x: this.centre.x + from.x - to.x, y: this.centre.y + from.y - to.y };
    this.fitted = false;
    this.#draw();
  }

  #fittingZoom() {
    const [cos, sin] = [Math.cos, Math.sin].map((of) => Math.abs(of((this.angle * Math.PI) / 180)));
    const across = this.svg.clientWidth / (this.width * cos + this.height * sin);
    return 0.96 * Math.min(across, this.svg.clientHeight / (this.width * sin + this.height * cos));
  }

  #middle() {
    return { x: this.svg.clientWidth / 2, y: this.svg.clientHeight / 2 };
  }

  #matrix() {
    const { x, y } = this.#middle();
    return new DOMMatrix()
      .translate(x, y)
      .rotate(-this.angle)
      .scale(this.zoom)
      .translate(-this.centre.x, -this.centre.y);
  }

  /** @param {Point} place */
  #pixelAt(place) {
    return this.#matrix().inverse().transformPoint(place);
  }

  /** @param {MouseEvent} event */
  #placeOf(event) {
    const box = this.svg.getBoundingClientRect();
    return { x: event.clientX - box.left, y: event.clientY - box.top };
  }

  /** @param {Point} place */
  #pick(place) {
    const { x, y } = this.#pixelAt(place);
    if (x >= 0 && x <= this.width && y >= 0 && y <= this.height) this.onPick({ x, y });
  }

  #draw() {
    const matrix = this.#matrix();
    this.image.setAttribute("transform", matrix.toString());
    const places = this.points.map((point) => point && matrix.transformPoint(point));
    const line = /** @type {Element} */ (this.svg.querySelector(".between"));
    line.setAttribute("visibility", places.every(Boolean) ? "visible" : "hidden");
    for (const [index, marker] of this.svg.querySelectorAll(".point").entries()) {
      const place = places[index];
      marker.setAttribute("visibility", place ? "visible" : "hidden");
      if (!place) continue;
      marker.setAttribute("transform", `translate(${place.x} ${place.y})`);
      line.setAttribute(`x${index + 1}`, String(place.x));
      line.setAttribute(`y${index + 1}`, String(place.y));
    }
  }

  #followPointer() {
    /** @type {Map<number, Point>} */
    const held = new Map();
    let dragged = false;
    this.svg.addEventListener("pointerdown", (event) => {
      if (event.button === 2) return;
      held.set(event.pointerId, this.#placeOf(event));
      dragged = held.size > 1 || event.button !== 0;
      this.svg.setPointerCapture(event.pointerId);
    });
    this.svg.addEventListener("pointermove", (event) => {
      const [last, now] = [held.get(event.pointerId), this.#placeOf(event)];
      if (!last || (!dragged && distance(last, now) < DRAG_PX)) return;
      dragged = true;
      const other = [...held.values()].find((place) => place !== last);
      if (other) this.zoomBy(distance(other, now) / distance(other, last) || 1, other);
      else this.#pan(now.x - last.x, now.y - last.y);
      held.set(event.pointerId, now);
    });
    this.svg.addEventListener("pointerup", (event) => {
      if (held.delete(event.pointerId) && !dragged) this.#pick(this.#placeOf(event));
    });
    this.svg.addEventListener("pointercancel", (event) => held.delete(event.pointerId));
    this.svg.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoomBy(Math.exp(-event.deltaY * (event.deltaMode ? 0.06 : 0.002)), this.#placeOf(event));
    });
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    const step = event.shiftKey ? 1 : 30;
    if (arrow) this.#pan(arrow[0] * step, arrow[1] * step);
    else if (event.key === "+" || event.key === "=") this.zoomBy(1.5);
    else if (event.key === "-") this.zoomBy(1 / 1.5);
    else if (event.key === "Enter") this.#pick(this.#middle());
    else return;
    event.preventDefault();
  }
}

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.hypot(b.x - a.x, b.y - a.y);
