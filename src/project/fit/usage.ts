// How a project uses the driver: where it connects, and what it may call on a display.
import type { AnyNode, CallExpression, MemberExpression } from "acorn";
import { full } from "acorn-walk";
import { MENU_MODULES } from "../../data/menu-modules.js";
import { isOurMenuModule } from "../menu.js";
import { fixedText, isRequire, keyOf } from "../nodes.js";
import { type Project, unitsOf } from "../project.js";
import { FIRMWARE_MODULES } from "../requires.js";
import { DRIVER } from "../resolve.js";
import { placeOfNode } from "../unit.js";
import { Connection } from "./connection.js";
import { Flow, UNSET } from "./flow.js";
import { fixedValues, rootOf } from "./values.js";

const MADE_HERE = /Literal|Function|Class|^(Object|Array|New|Binary|Unary|Update)Expression/;
/** The globals that can hand back something of the project's. */
const PASS_THROUGH = ["global", "globalThis", "Object", "exports", "module", "require", "arguments", "eval"];
const METHOD_WRAPPERS = ["call", "apply", "bind"];

/** The `f` of `f.call`, `f.apply` and `f.bind`. */
const wrappedBy = (callee: AnyNode): AnyNode | undefined =>
  callee.type === "MemberExpression" && METHOD_WRAPPERS.includes(keyOf(callee) ?? "") ? callee.object : undefined;

export class Usage {
  readonly flow: Flow;
  readonly connections: Connection[] = [];
  /** The arguments of each call, by its name. They are undefined where the method is only passed on. */
  readonly calls = new Map<string, (AnyNode[] | undefined)[]>();
  /** Set, with the place and the reason, if any call at all may be made. */
  anyCall?: string;
  /** Set, with the place, if `connect` is passed on, and so may be given anything. */
  unseenConnect?: string;
  /** The keys that some object has with no value, as `{ healMs: config.healMs }` may. */
  readonly emptyKeys = new Set<string | undefined>();
  private readonly places = new Map<AnyNode, () => string>();

  constructor(private readonly project: Project) {
    const units = unitsOf(project);
    this.flow = new Flow(units.map(({ tree }) => tree));
    for (const unit of units) full(unit.tree, (node) => this.places.set(node, () => placeOfNode(unit, node)));

    // The menu's own source asks for calls that it can do without, and has options with the names of others.
    const menuModules = [...project.modules].filter(([name, unit]) => isOurMenuModule(name, unit));
    for (const [name, { tree }] of menuModules) {
      full(tree, (node) => this.places.delete(node));
      for (const call of MENU_MODULES.get(name)!.calls) this.calls.set(call, [undefined]);
    }

    const nodes = [...this.places.keys()];
    const calls = nodes.filter((node) => node.type === "CallExpression");
    this.connections = calls.filter((call) => this.isConnect(call)).map((call) => new Connection(this.flow, call));
    for (const node of nodes) {
      if (node.type === "MemberExpression" && this.mayBeDisplay(node.object)) this.noteMember(node);
      if (node.type === "Property") this.noteKey(node, node.value);
      if (node.type === "AssignmentExpression") this.noteKey(node.left, node.right);
      if (this.passesConnectOn(node)) this.unseenConnect ??= this.placeOf(node);
      const reason = this.reasonToKeepAll(node);
      if (reason) this.anyCall ??= `${this.placeOf(node)} ${reason}`;
    }
  }

  /** Whether `connections` has every call of `connect`. */
  get knowsConnections(): boolean {
    return this.connections.length > 0 && !this.unseenConnect;
  }

  placeOf(node: AnyNode): string {
    return this.places.get(node)!();
  }

  private isOutside(module?: string): boolean {
    return this.project.missing.some(({ name }) => name === module);
  }

  private mayBeDisplay(node: AnyNode): boolean {
    return this.flow.sourcesOf(node).some((source) => {
      if (source === UNSET || MADE_HERE.test(source.type)) return false;
      const { module, global } = rootOf(this.flow, source);
      return global ? PASS_THROUGH.includes(global) || this.flow.setsUnnamedGlobals : !this.isOutside(module);
    });
  }

  private noteKey(key: AnyNode, value: AnyNode): void {
    if (this.flow.sourcesOf(value).includes(UNSET)) this.emptyKeys.add(keyOf(key));
  }

  private isDriversConnect(source: AnyNode): boolean {
    if (source.type !== "MemberExpression" || keyOf(source) !== "connect") return false;
    return this.flow
      .sourcesOf(source.object)
      .some((each) => isRequire(each) && fixedText(each.arguments[0]) === DRIVER);
  }

  private passesConnectOn(node: AnyNode): boolean {
    if (node.type !== "CallExpression") return false;
    const passed = [...node.arguments, wrappedBy(node.callee) ?? UNSET];
    return passed.flatMap((each) => this.flow.sourcesOf(each)).some((source) => this.isDriversConnect(source));
  }

  private isConnect(call: CallExpression): boolean {
    return this.flow.sourcesOf(call.callee).some((callee) => {
      if (callee.type !== "MemberExpression" || keyOf(callee) !== "connect") return false;
      if (this.isDriversConnect(callee)) return true;
      const objects = this.flow.sourcesOf(callee.object);
      // Many modules have a `connect`. One of unknown origin counts if it may be given a model.
      const options = this.flow.sourcesOf(call.arguments[0] ?? UNSET);
      return (
        !objects.every(isRequire) &&
        this.mayBeDisplay(callee.object) &&
        !fixedValues(options) &&
        new Connection(this.flow, call).mayHave("model")
      );
    });
  }

  private namesOf(member: MemberExpression): (string | undefined)[] | undefined {
    return member.computed ? fixedValues(this.flow.sourcesOf(member.property)) : [keyOf(member)];
  }

  private noteMember(member: MemberExpression): void {
    for (const name of this.namesOf(member) ?? []) {
      if (name === undefined) continue;
      if (!this.calls.has(name)) this.calls.set(name, []);
      this.calls.get(name)!.push(this.flow.callOf(member)?.arguments);
    }
  }

  private isUnnamedMember(node: AnyNode): boolean {
    return node.type === "MemberExpression" && !this.namesOf(node) && this.mayBeDisplay(node.object);
  }

  /** Whether a value is a display, or a list or an object that holds one. */
  private holdsDisplay(node: AnyNode, seen = new Set<AnyNode>()): boolean {
    return this.flow.sourcesOf(node).some((source) => {
      if (seen.has(source)) return false;
      seen.add(source);
      if (source.type === "ArrayExpression")
        return source.elements.some((item) => item && this.holdsDisplay(item, seen));
      if (source.type === "ObjectExpression")
        return source.properties.some((item) => item.type === "Property" && this.holdsDisplay(item.value, seen));
      return this.connections.some(({ call }) => call === source);
    });
  }

  private reasonToKeepAll(node: AnyNode): string | undefined {
    if (node.type !== "CallExpression" && node.type !== "NewExpression") return undefined;
    const { flow } = this;
    const { callee } = node;
    // A display's methods need their `this`, so one that is looked up is called on the spot or through a wrapper.
    const wrapped = wrappedBy(callee);
    if ((wrapped ? flow.sourcesOf(wrapped) : [callee]).some((method) => this.isUnnamedMember(method)))
      return "makes a call whose name is known only at run time";

    const global = flow.firmwareName(callee) ?? "";
    const isText = (source: AnyNode): boolean => /Literal|Binary/.test(source.type);
    const isTimer = /^set(Timeout|Interval|Watch)$/.test(global);
    if (["eval", "Function"].includes(global) || (isTimer && flow.sourcesOf(node.arguments[0] ?? UNSET).some(isText)))
      return "runs code from a string";

    const modules = flow.sourcesOf(callee).map((source) => rootOf(flow, source).module);
    const outside = modules.find((module) => this.isOutside(module) && !FIRMWARE_MODULES.includes(module!));
    if (outside && node.arguments.some((argument) => this.holdsDisplay(argument)))
      return `gives the display to ${outside}, whose source is not here`;
  }
}
