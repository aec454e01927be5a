// Once the script has called a bare clearWatch() or clearInterval(), an id goes to the next watch or timer, whoever sets it.

type Kind = "watches" | "timers";

/** An id, and the interpreter's own record under it. */
export interface Handle {
  kind: Kind;
  id: number;
  record: unknown;
}

const recordOf = (kind: Kind, id: number): unknown => (global["\xff"] as Record<Kind, unknown[]>)[kind][id];

export const handleOf = (kind: Kind, id: number): Handle => ({ kind: kind, id: id, record: recordOf(kind, id) });

/** Ends the watch or the timer, if it is still there. */
export const clear = (handle?: Handle): void => {
  if (!handle || recordOf(handle.kind, handle.id) !== handle.record) return;
  if (handle.kind == "watches") clearWatch(handle.id);
  else clearTimeout(handle.id);
};
