import { NamedNumber } from "../../interpreter/index.js";

/** A pin, as a script has it. */
export class Pin extends NamedNumber {
  readonly className = "Pin";
}
