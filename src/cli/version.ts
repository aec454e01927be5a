import { readFileSync } from "node:fs";
import { packageFile } from "../data/files.js";

export const version = (): string => JSON.parse(readFileSync(packageFile("package.json"), "utf8")).version;
