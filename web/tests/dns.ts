import { createSocket } from "node:dgram";
import { once } from "node:events";
import type { TestContext } from "node:test";

/** Answers questions for TXT records on loopback, until the test ends. */
export async function startDNS(t: TestContext) {
  const records = new Map<string, string>();
  const socket = createSocket("udp4", (query, from) => {
    const labels = [];
    let end = 12;
    for (let size = query.readUInt8(end); size > 0; size = query.readUInt8(end)) {
      labels.push(query.toString("ascii", end + 1, end + 1 + size));
      end += size + 1;
    }
    const text = records.get(labels.join("."));
    // An authoritative answer to the one question, or the word that there is no such name.
    const header = [
      ...query.subarray(0, 2),
      0x85,
      text ? 0x80 : 0x83,
      0,
      1,
      0,
      text ? 1 : 0,
      0,
      0,
      0,
      0,
    ];
    const record = text
      ? [0xc0, 12, 0, 16, 0, 1, 0, 0, 0, 0, 0, text.length + 1, text.length, ...Buffer.from(text)]
      : [];
    socket.send(
      Buffer.from([...header, ...query.subarray(12, end + 5), ...record]),
      from.port,
      from.address,
    );
  });
  await once(socket.bind(0, "127.0.0.1"), "listening");
  t.after(() => socket.close());
  return { records, address: `127.0.0.1:${socket.address().port}` };
}
