// The code of a link that confirms a new address stays in this browser while its reader signs in.
// A sign-in link opens in another tab, so it is kept where every tab finds it.

const key = "kith-address-proof";

/** Where such a link goes on. The server lets no sign-in that leads here make an account. */
export const proofPage = "/sign-in/address";

export function keptProof(): string {
  try {
    return localStorage.getItem(key) ?? "";
  } catch {
    return "";
  }
}

/** Keeps a code, or with none forgets the one that is kept. */
export function keepProof(code?: string) {
  try {
    if (code) localStorage.setItem(key, code);
    else localStorage.removeItem(key);
  } catch {
    // Without storage the person opens the link again, as the page then says.
  }
}
