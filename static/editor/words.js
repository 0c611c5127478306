/**
 * Gives a function that translates an English text, and fills in its `{fields}`.
 * @param {Record<string, string>} swedish
 */
export function translator(swedish) {
  const words = document.documentElement.lang === "sv" ? swedish : {};
  /** @param {string} text @param {Record<string, string | number>} values */
  return (text, values = {}) => (words[text] ?? text).replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}
