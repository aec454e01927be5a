// A trimmed build has members that nothing reads any more, and reads of members that nothing sets.
import type { AnyNode, MemberExpression, ObjectExpression, Property } from "acorn";
import type { Survey } from "./survey.js";
import { become, identifier, isPure, keyOf, walk } from "./tree.js";

const isUndefined = (node: AnyNode): boolean => node.type === "Identifier" && node.name === "undefined";

/** `keptNames` are the members that users and Espruino may read and set. The others only the driver knows. */
export function dropIdleMembers(survey: Survey, keptNames: string[]): boolean {
  const objects: ObjectExpression[] = [];
  const reads: MemberExpression[] = [];
  const namesSet = new Set<string | undefined>(keptNames);
  walk(survey.root, (node, parent) => {
    if (node.type === "ObjectExpression") objects.push(node);
    if (node.type === "Property" && !isUndefined(node.value)) namesSet.add(keyOf(node));
    if (node.type !== "MemberExpression" || !keyOf(node)) return;
    reads.push(node);
    if (parent?.type === "UpdateExpression" || (parent?.type === "AssignmentExpression" && parent.left === node))
      namesSet.add(keyOf(node));
  });

  const namesRead = new Set([...keptNames, ...reads.map(keyOf)]);
  const isUnread = (property: AnyNode): boolean =>
    !!keyOf(property) && !namesRead.has(keyOf(property)) && isPure((property as Property).value);
  const wasteful = objects.filter(({ properties }) => properties.some(isUnread));
  for (const object of wasteful) object.properties = object.properties.filter((property) => !isUnread(property));

  const unset = reads.filter((read) => !namesSet.has(keyOf(read)) && isPure(read.object));
  for (const read of unset) become(read, identifier("undefined"));
  return wasteful.length + unset.length > 0;
}
