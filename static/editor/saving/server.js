/** The server answered, and said no. */
export class Refusal extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

const PATIENCE_MS = 60_000;

/** @param {string} method @param {string} url @param {unknown} [body] @returns {Promise<any>} */
export async function ask(method, url, body) {
  const token = /** @type {HTMLInputElement} */ (document.querySelector("[name=csrfmiddlewaretoken]")).value;
  const response = await fetch(url, {
    method,
    headers: { "Content-Type": "application/json", "X-CSRFToken": token },
    body: JSON.stringify(body),
    cache: "no-store",
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  if (response.ok) return response.status === 204 ? null : response.json();
  if (response.status >= 500) throw new Error(response.statusText);
  const said = await response.json().catch(() => ({}));
  throw new Refusal(response.status, said.detail ?? response.statusText);
}
