// Sorts a wasm module's bytes by their role, and puts them back. Apart, opcodes, locals and offsets
// each compress better: the whole by a twelfth. Both ways run the same walk, so even an instruction
// that it does not know comes back as it was.

const [OTHER, OPCODE, LOCAL, OFFSET, CONSTANT, CALLEE, LABEL, WIDE] = [0, 1, 2, 3, 4, 5, 6, 7];
const STREAMS = 8;
const CODE_SECTION = 10;

/** Asks `next` for each byte in turn, with its stream. It pauses after each function. */
function* walk(length: number, next: (stream: number) => number): Generator<number> {
  let done = 0;
  const byte = (stream: number): number => (done++ < length ? next(stream) : 0);
  const copy = (stream: number, count: number): void => {
    for (; count > 0; count--) byte(stream);
  };
  const number = (stream: number): number => {
    let value = 0;
    for (let shift = 0, part = 0x80; part & 0x80; shift += 7)
      value |= ((part = byte(stream)) & 0x7f) << shift;
    return value;
  };
  const instruction = (): void => {
    const opcode = byte(OPCODE);
    if (opcode >= 0x20 && opcode <= 0x22) number(LOCAL);
    else if (opcode >= 0x28 && opcode <= 0x3e) {
      byte(OPCODE);
      number(OFFSET);
    } else if (opcode === 0x41) number(CONSTANT);
    else if (opcode === 0x10) number(CALLEE);
    else if (opcode === 0x0c || opcode === 0x0d) number(LABEL);
    else if (opcode === 0x0e) copy(LABEL, number(LABEL) + 1);
    else if (opcode === 0x42) number(WIDE);
    else if (opcode === 0x44) copy(WIDE, 8);
    else if (opcode === 0x11) copy(OPCODE, 2);
    else if ((opcode >= 0x02 && opcode <= 0x04) || opcode === 0xfc) byte(OPCODE);
  };
  copy(OTHER, 8);
  while (done < length) {
    const [section, size] = [byte(OTHER), number(OTHER)];
    const end = Math.min(done + size, length);
    if (section === CODE_SECTION) number(OTHER);
    else copy(OTHER, end - done);
    while (done < end) {
      const last = Math.min(number(OTHER) + done, end);
      copy(OTHER, 2 * number(OTHER));
      while (done < last) instruction();
      yield done;
    }
  }
}

/** The length of each stream, and then the streams. */
export function split(module: Uint8Array): Uint8Array {
  const streams = Array.from({ length: STREAMS }, (): number[] => []);
  let at = 0;
  const next = (stream: number): number => {
    const byte = module[at++] ?? 0;
    streams[stream]?.push(byte);
    return byte;
  };
  Array.from(walk(module.length, next));
  const lengths = new Uint32Array(streams.map((stream) => stream.length));
  return new Uint8Array([...new Uint8Array(lengths.buffer), ...streams.flat()]);
}

/** The module again. `pause` is awaited after each `part` of it, in bytes. */
export async function join(
  sorted: ArrayBuffer,
  part: number,
  pause: () => Promise<unknown>,
): Promise<Uint8Array<ArrayBuffer>> {
  const [bytes, lengths] = [
    new Uint8Array(sorted, 4 * STREAMS),
    new Uint32Array(sorted, 0, STREAMS),
  ];
  const places = lengths.map((_, stream) =>
    lengths.slice(0, stream).reduce((sum, one) => sum + one, 0),
  );
  const module = new Uint8Array(bytes.length);
  let [at, paused] = [0, 0];
  const next = (stream: number): number => {
    const place = places[stream] ?? 0;
    places[stream] = place + 1;
    return (module[at++] = bytes[place] ?? 0);
  };
  for (const done of walk(module.length, next)) {
    if (done < paused + part) continue;
    paused = done;
    await pause();
  }
  return module;
}
