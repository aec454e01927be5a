// Array buffers and typed arrays. Unlike the host's, a view may start at any byte, and a buffer can be indexed.

export interface ElementType {
  name: string;
  size: number;
  isFloat?: boolean;
  read(bytes: DataView, at: number, littleEndian: boolean): number;
  write(bytes: DataView, at: number, value: number, littleEndian: boolean): void;
}

type Width = "Int8" | "Uint8" | "Int16" | "Uint16" | "Int32" | "Uint32" | "Float32" | "Float64";

function elementType(width: Width): ElementType {
  const read: (at: number, littleEndian: boolean) => number = DataView.prototype[`get${width}`];
  const write: (at: number, value: number, littleEndian: boolean) => void = DataView.prototype[`set${width}`];
  return {
    name: `${width}Array`,
    size: Number(width.replace(/\D/g, "")) / 8,
    isFloat: width.startsWith("Float"),
    read: (bytes, at, littleEndian) => read.call(bytes, at, littleEndian),
    write: (bytes, at, value, littleEndian) => write.call(bytes, at, value, littleEndian),
  };
}

export const UINT8 = elementType("Uint8");
export const ARRAY_BUFFER: ElementType = { ...UINT8, name: "ArrayBuffer" };

/** Those that a DataView reads too. */
export const PLAIN_TYPES = [
  UINT8,
  ...(["Int8", "Int16", "Uint16", "Int32", "Uint32", "Float32", "Float64"] as const).map(elementType),
];

export const ELEMENT_TYPES: ElementType[] = [
  ...PLAIN_TYPES,
  {
    ...UINT8,
    name: "Uint8ClampedArray",
    write: (bytes, at, value) => bytes.setUint8(at, Math.max(0, Math.min(255, value))),
  },
  {
    name: "Uint24Array",
    size: 3,
    read: (bytes, at) => bytes.getUint16(at, true) | (bytes.getUint8(at + 2) << 16),
    write(bytes, at, value) {
      bytes.setUint16(at, value, true);
      bytes.setUint8(at + 2, value >> 16);
    },
  },
];

export class View {
  /** The buffer beneath it. A buffer is its own. */
  readonly buffer: View;

  constructor(
    readonly type: ElementType,
    readonly bytes: DataView,
    readonly length: number,
    readonly offset = 0,
    buffer?: View,
  ) {
    this.buffer = buffer ?? this;
  }

  /** A buffer that shares the host's array. */
  static buffer(bytes: Uint8Array): View {
    return new View(ARRAY_BUFFER, new DataView(bytes.buffer, bytes.byteOffset, bytes.length), bytes.length);
  }

  static allocate(type: ElementType, length: number): View {
    const buffer = View.buffer(new Uint8Array(length * type.size));
    return type === ARRAY_BUFFER ? buffer : buffer.viewAs(type, 0, length);
  }

  static of(type: ElementType, values: number[]): View {
    const view = View.allocate(type, values.length);
    values.forEach((value, index) => view.put(index, value));
    return view;
  }

  /** Another view of the same buffer, from that buffer's byte `offset`. */
  viewAs(type: ElementType, offset: number, length: number): View {
    return new View(type, this.bytes, length, offset, this.buffer);
  }

  /** Undefined past its end, and 0 where it reaches past its buffer's. */
  at(index: number): number | undefined {
    if (index < 0 || index >= this.length) return undefined;
    const start = this.offset + index * this.type.size;
    return start + this.type.size <= this.bytes.byteLength ? this.type.read(this.bytes, start, true) : 0;
  }

  put(index: number, value: number): void {
    const start = this.offset + index * this.type.size;
    if (index >= 0 && index < this.length && start + this.type.size <= this.bytes.byteLength)
      this.type.write(this.bytes, start, value, true);
  }

  /** A copy of its elements. */
  get items(): number[] {
    const items = [];
    for (let index = 0; index < this.length; index++) items.push(this.at(index)!);
    return items;
  }
}
