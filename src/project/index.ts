export { fit } from "./fit/selection.js";
export { checkConnections, misreadSettings } from "./mistakes.js";
export { oneFile } from "./one-file.js";
export { readProject } from "./project.js";
