import assert from "node:assert/strict";
import { test } from "node:test";
import { type Hex, parseEther } from "viem";
import { parseSiweMessage, validateSiweMessage } from "viem/siwe";
import { dialogOf, field, finish, privilegesOf, rowOf } from "./admin.ts";
import { startChain } from "./chain.ts";
import { checkPage, openDemo, press, see } from "./client.ts";
import { actAs } from "./scene.ts";

test("on a real chain, a wallet earns a pass for as long as it holds the token", async (t) => {
  const chain = await startChain(t);
  const demo = await openDemo(t, chain.flag);
  const hub = await actAs(demo, "cy").hub("holders", "Holders");
  const coin = await chain.deploy("Coin");

  await t.test(
    "someone links a wallet, holds, joins, sells, and is out after the next check",
    async () => {
      const admin = await demo.signIn("cy", `/c/${hub}/admin/passes`);
      await press(admin, "New type of pass");
      await field(dialogOf(admin), "Name").fill("Coin holders");
      await field(admin, "Someone gets it by").selectOption({ label: "Holding a token" });
      await field(admin, "Contract").fill(chain.other);
      await field(admin, "At least").fill("2.5");
      await field(admin, "Add holders without their pressing Join").uncheck();
      await press(dialogOf(admin), "Create type");
      await see(admin, "No contract of that standard answers");
      await field(admin, "Contract").fill(coin.address);
      await checkPage(admin, "admin-new-token-pass");
      await finish(admin, "Create type");

      const page = await demo.signIn("ana", "/settings/passes");
      await press(page, "Link a wallet");
      await see(page, "This browser has no wallet");
      // The page's wallet hands each call to the chain, whose own accounts sign.
      await page.exposeFunction("askChain", (call: { method: string; params: never }) =>
        call.method === "eth_requestAccounts"
          ? [chain.account]
          : chain.client.request(call as never),
      );
      await page.addInitScript("window.ethereum = { request: (call) => askChain(call) }");
      await page.reload();
      await press(page, "Link a wallet");
      await see(page, chain.account);
      await checkPage(page, "settings-wallets");

      await coin.send("mint", chain.account, parseEther("2.5") - 1n);
      await page.goto(`${demo.url}/c/${hub}`);
      await press(page, "Check my wallets now");
      await see(page, "None of your wallets qualifies.");
      await checkPage(page, "token-gated-hub");
      await coin.send("mint", chain.account, 1n);
      await press(page, "Check my wallets now");
      await press(page, "Join");
      await see(rowOf(page, "Coin holders"), "Lasts while the wallet qualifies");
      await see(page, "Joined with a pass");

      await coin.send("transfer", chain.other, parseEther("1"));
      assert.ok((await privilegesOf(demo, "ana", hub))?.includes("READ"));
      await press(page, "Check my wallets now");
      await see(page, "The rest is for members");
      assert.deepEqual(await privilegesOf(demo, "ana", hub), ["COMMUNITY_APPLY"]);

      await page.goto(`${demo.url}/settings/passes`);
      await press(page, `Unlink ${chain.account}`);
      await finish(page, "Unlink");
      await see(page, "No wallets");
    },
  );

  await t.test("a contract wallet is checked by ERC-1271, and each standard is read", async () => {
    const [vault, collection, editions, badges] = [
      await chain.deploy("Vault"),
      await chain.deploy("Collection"),
      await chain.deploy("Editions"),
      await chain.deploy("Badges"),
    ];
    const dee = actAs(demo, "dee");
    const message = await dee.run(
      `createWalletChallenge(address: "${vault.address}", chainID: ${chain.id})`,
    );
    const { host } = new URL(demo.url);
    assert.ok(
      validateSiweMessage({
        message: parseSiweMessage(message),
        address: vault.address,
        domain: host,
        scheme: "http",
      }),
    );
    const link = async (account: Hex) =>
      demo.attempt(
        "dee",
        "mutation($message: String!, $signature: String!) { linkWallet(message: $message, signature: $signature) { onlyOnChain } }",
        {
          message,
          signature: await chain.client.signMessage({ account, message }),
        },
      );
    assert.equal((await link(chain.other)).errors[0].extensions.field, "signature");
    assert.deepEqual((await link(chain.account)).data, { linkWallet: { onlyOnChain: chain.id } });

    const communityID = await actAs(demo, "cy").hub("collectors");
    const on = ({ address }: { address: string }) => ({ chainID: chain.id, contract: address });
    const tokenID = 2n ** 200n;
    for (const [name, terms] of Object.entries({
      collection: { source: "TOKEN", token: { ...on(collection), standard: "ERC721" } },
      editions: {
        source: "TOKEN",
        token: { ...on(editions), standard: "ERC1155", tokenID: String(tokenID), minimum: "2" },
      },
      badge: { source: "POAP", poap: { ...on(badges), eventID: 77 } },
    })) {
      await actAs(demo, "cy").make("createPassType", { communityID, name, ...terms });
    }
    const outcomes = async () =>
      (await dee.run(`checkWallets(communityID: "${communityID}") { outcome }`)).map(
        ({ outcome }: { outcome: string }) => outcome,
      );
    await editions.send("mint", vault.address, tokenID, 1n);
    await editions.send("mint", vault.address, 1n, 5n);
    await badges.send("mint", vault.address, [76n, 78n]);
    assert.deepEqual(await outcomes(), ["NOT_HELD", "NOT_HELD", "NOT_HELD"]);
    await collection.send("mint", vault.address);
    await editions.send("mint", vault.address, tokenID, 1n);
    await badges.send("mint", vault.address, [77n, ...Array(20).fill(5n)]);
    assert.deepEqual(await outcomes(), ["HELD", "HELD", "HELD"]);
  });
  assert.deepEqual(demo.faults, []);
});
