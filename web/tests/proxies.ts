// Real proxies on loopback, set up by the recipes in docs/forward-auth.md.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import type { TestContext } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { patience } from "./browser.ts";

const manual = readFileSync(new URL("../../docs/forward-auth.md", import.meta.url), "utf8");
const recipe = (language: string) => manual.split(`\`\`\`${language}\n`)[1]?.split("```")[0] ?? "";

/** Each gives its configuration for a port, and its arguments for the folder that holds that as `config`. */
const proxies = {
  nginx: {
    config: (port: number) => `daemon off; master_process off; pid pid; error_log stderr; events {}
      http {
        access_log off;
        ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path tmp;`).join(" ")}
        ${recipe("nginx").replace("listen 80", `listen 127.0.0.1:${port}`)}
      }`,
    args: (folder: string) => ["-p", folder, "-c", "config", "-e", "stderr"],
  },
  caddy: {
    config: (port: number) =>
      `{\nadmin off\n}\n${recipe("caddyfile").replace("wiki.example {", `http://wiki.example:${port} {\nbind 127.0.0.1`)}`,
    args: () => ["run", "--config", "config", "--adapter", "caddyfile"],
  },
};

export type ProxyName = keyof typeof proxies;
export const proxyNames = Object.keys(proxies) as ProxyName[];

export const findProxy = (name: ProxyName) =>
  [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
    .map((folder) => join(folder, name))
    .find(existsSync);

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Runs a proxy until the test ends, with the recipe's words replaced. Returns its port. */
export async function startProxy(
  t: TestContext,
  name: ProxyName,
  replacing: Record<string, string>,
) {
  const [folder, port] = [mkdtempSync(join(tmpdir(), "kith-proxy-")), await freePort()];
  const words = new RegExp(Object.keys(replacing).join("|"), "g");
  writeFileSync(
    join(folder, "config"),
    proxies[name].config(port).replace(words, (word) => replacing[word] ?? word),
  );
  const env = { HOME: folder, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder };
  const proxy = spawn(findProxy(name) ?? name, proxies[name].args(folder), { cwd: folder, env });
  await once(proxy, "spawn");
  const closed = once(proxy, "close");
  t.after(async () => {
    proxy.kill("SIGKILL");
    await closed;
    rmSync(folder, { recursive: true });
  });
  let log = "";
  proxy.stderr.on("data", (chunk) => {
    log += chunk;
  });
  for (
    const deadline = Date.now() + patience;
    Date.now() < deadline && proxy.exitCode === null;
    await pause(50)
  ) {
    const socket = connect(port, "127.0.0.1");
    const listening = await once(socket, "connect").then(Boolean, () => false);
    socket.destroy();
    if (listening) return port;
  }
  throw new Error(`${name} did not start:\n${log}`);
}
