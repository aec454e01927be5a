import type { ValueItem } from "./api";

export const change = (item: ValueItem, value: unknown): void => {
  item.value = value;
  if (item.onchange) item.onchange(item.value);
};
