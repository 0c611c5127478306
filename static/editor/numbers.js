// Numbers as people type them.

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** NaN unless the whole text is one number. Spaces may part thousands. @param {string} text */
export function parseNumber(text) {
  const plain = text
    .trim()
    .replace(/(?<=\d)\s(?=\d{3}(\D|$))/g, "")
    .replace("−", "-")
    .replace(",", ".");
  return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : Number.NaN;
}

/** With all its digits. @param {number} value */
export const showNumber = (value) => String(value).replace(".", document.documentElement.lang === "sv" ? "," : ".");

/** To a tenth of a millimetre, and never −0. @param {number} metres */
export const rounded = (metres) => Math.round(metres * 1e4) / 1e4 + 0 || 0;

/** @param {number} value @param {number} decimals */
export const showRounded = (value, decimals = 2) => showNumber(Number(value.toFixed(decimals)));
