// A real chain on loopback, with the contracts of contracts.sol.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import type { TestContext } from "node:test";
import solc from "solc";
import { createTestClient, type Hex, http, publicActions, walletActions } from "viem";
import { foundry } from "viem/chains";

const architecture = process.arch === "x64" ? "amd64" : process.arch;
const anvilPath = `@foundry-rs/anvil-${process.platform}-${architecture}/bin/anvil`;

async function startAnvil(t: TestContext): Promise<string> {
  const binary = createRequire(import.meta.url).resolve(anvilPath);
  const anvil = spawn(binary, ["--host", "127.0.0.1", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
    timeout: 300_000,
  });
  t.after(() => anvil.kill());
  for await (const line of createInterface(anvil.stdout)) {
    const address = /^Listening on (\S+)/.exec(line)?.[1];
    if (address) {
      anvil.stdout.resume();
      return `http://${address}`;
    }
  }
  assert.fail("anvil did not start");
}

function compile() {
  const content = readFileSync(new URL("contracts.sol", import.meta.url), "utf8");
  const settings = {
    evmVersion: "cancun",
    outputSelection: { "*": { "*": ["abi", "evm.bytecode.object"] } },
  };
  const output = JSON.parse(
    solc.compile(JSON.stringify({ language: "Solidity", sources: { all: { content } }, settings })),
  );
  assert.ok(output.contracts, JSON.stringify(output.errors));
  return output.contracts.all;
}

export async function startChain(t: TestContext) {
  const url = await startAnvil(t);
  const client = createTestClient({
    mode: "anvil",
    chain: foundry,
    transport: http(url),
    pollingInterval: 50,
  })
    .extend(publicActions)
    .extend(walletActions);
  const [account, other] = (await client.getAddresses()) as [Hex, Hex];
  const compiled = compile();

  /** Deploys a contract. Its `send` calls a function as the first account. */
  async function deploy(name: string) {
    const { abi, evm } = compiled[name];
    const hash = await client.deployContract({
      abi,
      account,
      bytecode: `0x${evm.bytecode.object}`,
    });
    const address = (await client.waitForTransactionReceipt({ hash })).contractAddress as Hex;
    async function send(functionName: string, ...args: unknown[]) {
      const hash = await client.writeContract({ abi, account, address, functionName, args });
      assert.equal((await client.waitForTransactionReceipt({ hash })).status, "success");
    }
    return { address, send };
  }

  return {
    flag: `--chain-rpc=${foundry.id}=${url}`,
    id: foundry.id,
    client,
    account,
    other,
    deploy,
  };
}
