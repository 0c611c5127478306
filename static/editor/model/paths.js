// Reads and changes a document by path. Nothing is changed in place, so what is identical is unchanged.

/** @typedef {Record<string, any>} Draft A building file that may be incomplete, or wrong anywhere. */
/** @typedef {(string | number)[]} Path In a list, a text is an entry's `_key`, and a number its index. */

/** @param {any[]} list @param {string | number} step */
const indexIn = (list, step) => (typeof step === "number" ? step : list.findIndex((entry) => entry?._key === step));

/** @param {any} node */
export const isRecord = (node) => typeof node === "object" && node !== null && !Array.isArray(node);

/** @param {any} node @returns {any[]} */
export const listed = (node) => (Array.isArray(node) ? node : []);

/** @param {any} node @param {Path} path @returns {any} */
export function at(node, path) {
  return path.reduce((parent, step) => {
    if (Array.isArray(parent)) return parent[indexIn(parent, step)];
    return isRecord(parent) && Object.hasOwn(parent, step) ? parent[step] : undefined;
  }, node);
}

/** `undefined` removes. An entry that is gone stays gone. @param {any} node @param {Path} path @param {any} value @returns {any} */
export function put(node, path, value) {
  if (!path.length) return value;
  const [step, ...rest] = path;
  if (Array.isArray(node)) {
    const index = indexIn(node, step);
    if (index < 0 || index >= node.length) return node;
    const child = put(node[index], rest, value);
    if (child === node[index]) return node;
    return child === undefined ? node.toSpliced(index, 1) : node.with(index, child);
  }
  const old = at(node, [step]);
  const child = put(old, rest, value);
  if (child === old) return node;
  const changed = { ...(isRecord(node) ? node : {}), [step]: child };
  if (child === undefined) delete changed[step];
  return changed;
}

/** @param {Draft} doc @param {Path} path @param {any[]} entries */
export const append = (doc, path, ...entries) => put(doc, path, [...listed(at(doc, path)), ...entries]);

export const newKey = () => crypto.getRandomValues(new Uint32Array(2)).join("").slice(0, 14);

/** A path as one text. No key holds a line break. @param {Path} path */
export const refOf = (path) => path.join("\n");

/** @param {any[]} list @param {number} index */
export const stepTo = (list, index) => list[index]?._key ?? index;

/** The path that still leads there when entries come and go. @param {Draft} doc @param {Path} indices */
export function keyed(doc, indices) {
  return indices.map((step, depth) => {
    const parent = at(doc, indices.slice(0, depth));
    return Array.isArray(parent) && typeof step === "number" ? stepTo(parent, step) : step;
  });
}
