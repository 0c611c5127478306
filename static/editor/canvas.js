// A canvas that is sharp on any screen, and is painted at most once a frame.

/** @typedef {import("./model/geometry.js").Point} Point */

export const COLOURS = {
  ink: "#1c2a3a",
  faint: "#aab4c0",
  chosen: "#1a6fd0",
  fault: "#c2281e",
  path: "#e08a00",
};

export class Surface {
  element = document.createElement("canvas");
  pen = /** @type {CanvasRenderingContext2D} */ (this.element.getContext("2d", { alpha: false }));
  width = 0;
  height = 0;
  #frame = 0;

  /** @param {string} label @param {() => void} paint */
  constructor(label, paint) {
    this.paint = paint;
    Object.assign(this.element, { tabIndex: 0, role: "application", ariaLabel: label });
    new ResizeObserver(() => this.repaint()).observe(this.element);
  }

  /** As the `ref` of the element that holds it. @param {HTMLElement | null} holder */
  mount = (holder) => holder?.append(this.element);

  repaint() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      const { element, pen } = this;
      if (!element.clientWidth) return;
      [this.width, this.height] = [element.clientWidth, element.clientHeight];
      const [width, height] = [this.width, this.height].map((side) => Math.round(side * devicePixelRatio));
      if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
      pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      pen.fillStyle = "#fff";
      pen.fillRect(0, 0, this.width, this.height);
      pen.font = '12px "Source Sans 3", sans-serif';
      this.paint();
    });
  }

  /** @param {MouseEvent} event @returns {Point} */
  pixelOf(event) {
    const { left, top } = this.element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  /** The later rings are holes. @param {Point[][]} rings @param {string} fill @param {string} stroke @param {number} width */
  polygon(rings, fill, stroke = "", width = 1) {
    const { pen } = this;
    pen.beginPath();
    for (const ring of rings) {
      pen.moveTo(...ring[0]);
      for (const point of ring) pen.lineTo(...point);
      pen.closePath();
    }
    if (fill) {
      pen.fillStyle = fill;
      pen.fill("evenodd");
    }
    if (stroke) {
      pen.strokeStyle = stroke;
      pen.lineWidth = width;
      pen.stroke();
    }
  }

  /** @param {Point[]} points @param {string} colour @param {number} width */
  line(points, colour, width = 1) {
    const { pen } = this;
    pen.beginPath();
    for (const point of points) pen.lineTo(...point);
    pen.strokeStyle = colour;
    pen.lineWidth = width;
    pen.stroke();
  }

  /** @param {string} text @param {Point} centre @param {string} colour @param {string} ground */
  label(text, [x, y], colour = COLOURS.ink, ground = "#ffffffd9") {
    const { pen } = this;
    const width = pen.measureText(text).width + 8;
    pen.fillStyle = ground;
    pen.fillRect(x - width / 2, y - 8, width, 16);
    Object.assign(pen, { fillStyle: colour, textAlign: "center", textBaseline: "middle" });
    pen.fillText(text, x, y);
  }
}
