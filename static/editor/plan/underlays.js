// The scaled drawings under a storey.

/** @typedef {import("../model/geometry.js").Point} Point */
/** @typedef {import("../store.js").Underlay} Underlay */

/** @param {import("../store.js").Store} store */
export const underlaysOf = ({ given, storey }) => given.underlays.filter((each) => each.storey === storey.id);

/** In the plan: top left, top right, bottom left, bottom right. @param {Underlay} underlay @returns {Point[]} */
export function cornersOf({ matrix: [a, b, c, d, e, f], width_px, height_px }) {
  return [0, height_px].flatMap((v) =>
    [0, width_px].map((u) => /** @type {Point} */ ([a * u + c * v + e, b * u + d * v + f])),
  );
}

/** Each picture at full size, half, quarter and so on: shrinking a large scan in every frame is slow. @type {Map<string, (HTMLImageElement | HTMLCanvasElement)[]>} */
const pictures = new Map();

/** @param {string} url @param {number} shrink @param {() => void} onLoad */
function picture(url, shrink, onLoad) {
  const sizes = pictures.get(url) ?? [];
  if (!pictures.has(url)) {
    pictures.set(url, sizes);
    const image = Object.assign(new Image(), { src: url });
    image.addEventListener("load", () => sizes.push(image) && onLoad());
  }
  const level = Math.max(0, Math.min(5, Math.round(Math.log2(shrink))));
  while (sizes.length && sizes.length <= level) {
    const last = sizes[sizes.length - 1];
    const half = Object.assign(document.createElement("canvas"), {
      width: Math.ceil(last.width / 2),
      height: Math.ceil(last.height / 2),
    });
    half.getContext("2d")?.drawImage(last, 0, 0, half.width, half.height);
    sizes.push(half);
  }
  return sizes[level];
}

/** @param {import("../canvas.js").Surface} surface @param {import("./view.js").View} view @param {Underlay} underlay */
export function paintUnderlay(surface, view, underlay) {
  const [origin, right, down] = cornersOf(underlay).map(view.pixel);
  const shrink = underlay.width_px / Math.hypot(right[0] - origin[0], right[1] - origin[1]) / devicePixelRatio;
  const image = picture(underlay.url, shrink, () => surface.repaint());
  if (!image) return;
  const { pen } = surface;
  pen.save();
  pen.transform(right[0] - origin[0], right[1] - origin[1], down[0] - origin[0], down[1] - origin[1], ...origin);
  pen.globalAlpha = 0.55;
  pen.drawImage(image, 0, 0, 1, 1);
  pen.restore();
}
