import { fileURLToPath } from "node:url";

/** A path from the package's root. Every bundle sits directly in dist/. */
export const packageFile = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const menuFile = (): string => packageFile("dist/CharOLEDMenu.min.js");
