// Text without its accents, as the server's spelling.Plain works it out.

/** The letters that Unicode does not take apart into a letter and an accent. */
const spellings = new Map(
  `æ:ae œ:oe þ:th ß:ss ς:σ ø:o ł:l đ:d ð:d ħ:h ı:i ŧ:t ŋ:n ĸ:k ə:e ǝ:e ɛ:e ɔ:o ɓ:b ɗ:d ɖ:d ƒ:f ƙ:k
  ɲ:n ƴ:y ɨ:i ʉ:u ’:' ‘:' ʼ:' ʻ:'`
    .split(/\s+/)
    .map((pair) => [pair.slice(0, 1), pair.slice(2)]),
);

const kanaVoicing = /\u3099|\u309a/u;
const accent = /(?=\p{Mn})[\p{Script=Inherited}\p{Script=Hebrew}\p{Script=Arabic}]/u;
const unseen = /\p{Cf}|\p{Default_Ignorable_Code_Point}/u;

function plain(text: string): string {
  return [...text.normalize("NFKD").toLowerCase()]
    .filter((c) => kanaVoicing.test(c) || !(accent.test(c) || unseen.test(c)))
    .map((c) => spellings.get(c) ?? c)
    .join("")
    .normalize("NFC");
}

/** Whether a name holds each word of a search, whatever the accents, the case and the order. */
export function matches(name: string, search: string): boolean {
  const words = plain(search).split(/,*\s+|,+$/);
  return words.every((word) => plain(name).includes(word));
}

/** "Søren’s Café" becomes "sorens-cafe". */
export function shortName(name: string): string {
  const letters = plain(name).replaceAll("'", "");
  return (letters.match(/[a-z0-9]+/g) ?? []).join("-").slice(0, 63).replace(/-$/, "");
}
