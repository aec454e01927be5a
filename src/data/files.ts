import { fileURLToPath } from "node:url";

/** A path from the package's root. Every bundle sits directly in dist/. */
export const packageFile = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** One of the package's own modules, as it goes to a board. */
export const builtFile = (name: string): string => packageFile(`dist/${name}.min.js`);
