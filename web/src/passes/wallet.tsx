// Linking the wallet that the browser has, through EIP-1193.

import { graphql, mutate, Problem } from "../api/index.ts";
import { Button, toast } from "../ui/index.ts";

const createChallenge = graphql(`
  mutation CreateWalletChallenge($address: String!, $chainID: Int!) {
    message: createWalletChallenge(address: $address, chainID: $chainID)
  }
`);
const link = graphql(`
  mutation LinkWallet($message: String!, $signature: String!) {
    linkWallet(message: $message, signature: $signature) { id }
  }
`);

interface Provider {
  request<Result>(call: { method: string; params?: string[] }): Promise<Result>;
}

const userSaidNo = 4001;

async function askWallet<Result>(method: string, ...params: string[]): Promise<Result> {
  const provider = (window as { ethereum?: Provider }).ethereum;
  if (!provider) {
    throw new Problem(
      "This browser has no wallet. Install one, or open this page in your wallet's own browser.",
    );
  }
  try {
    return await provider.request<Result>({ method, params });
  } catch (error) {
    const declined = (error as { code?: number } | null)?.code === userSaidNo;
    throw new Problem(
      declined
        ? "You said no in your wallet, so nothing was linked."
        : "Your wallet did not answer. Unlock it, and try again.",
    );
  }
}

const hex = (text: string) =>
  `0x${Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, "0")).join("")}`;

/** Has the wallet sign a message, and links it to the viewer. */
export async function linkWallet() {
  const [address = ""] = await askWallet<string[]>("eth_requestAccounts");
  const chainID = Number(await askWallet<string>("eth_chainId"));
  const { message } = await mutate(createChallenge, { address, chainID });
  await mutate(link, {
    message,
    signature: await askWallet<string>("personal_sign", hex(message), address),
  });
}

export function LinkWalletButton() {
  return (
    <Button icon="plus" onClick={() => linkWallet().then(() => toast("The wallet is linked."))}>
      Link a wallet
    </Button>
  );
}
