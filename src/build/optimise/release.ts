// The variables of connect live as long as the display, even those that no function of it can reach.
import type { Survey, Variable } from "./survey.js";
import { assignment, isFunction, literal, statement } from "./tree.js";

/** Empties each of them before connect returns, so that what it holds is freed: the user's options, for one. */
export function releaseLeftovers(survey: Survey): void {
  const { root } = survey;
  const { body } = root.body;
  const lasts = ({ name, statement: declared }: Variable): boolean =>
    declared ? body.includes(declared) : root.params.some((each) => "name" in each && each.name === name);
  const isLeftover = ({ reads, writes }: Variable): boolean =>
    [...reads, ...writes].every((use) => {
      const around = survey.ancestorsOf(use);
      return around.find(isFunction) === root && !around.includes(body.at(-1)!);
    });
  const leftovers = [...survey.variables.values()].filter((variable) => lasts(variable) && isLeftover(variable));
  const chain = leftovers.reduce((value, { name }) => assignment(name, value).expression, literal(0));
  body.splice(-1, 0, statement(chain));
}
