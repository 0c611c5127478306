import { swedish } from "./sv.js";
import { translator } from "./words.js";

export const t = translator(swedish);
