/** One of the sample people of `kith demo`. */
export interface Person {
  nameID: string;
  displayName: string;
  email: string;
  about: string;
  token: string;
  admin: boolean;
}

/** Returns the demo's people, or nothing when the server is not a demo. */
export async function fetchPeople(): Promise<Person[] | undefined> {
  const response = await fetch("/demo/people");
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`/demo/people answered ${response.status}`);
  return response.json();
}
