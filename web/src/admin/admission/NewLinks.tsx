import { encode, renderSVG } from "uqr";
import { Button, Copyable, Done, Notice, useHold } from "../../ui/index.ts";
import { download, downloadCSV } from "../parts/download.ts";

// Scanners need this many blank squares around a code.
const border = 4;

export interface NewLink {
  /** What the list of links calls it. */
  label: string;
  url: string;
}

const csvOf = (links: NewLink[]) => [
  "url,label\n",
  ...links.map(({ url, label }) => `${url},${label}\n`),
];

/** Shows links that have just been made. Their codes are kept nowhere else. */
export function NewLinks({ links, close }: { links: NewLink[]; close: () => void }) {
  const [only] = links.length === 1 ? links : [];
  useHold(only ? "The link will not be shown again." : "These links will not be shown again.");
  return (
    <>
      <Notice tone="warn">
        {only ? `Copy ${only.label} now: it is` : `Save these ${links.length} links now: they are`}{" "}
        not shown again.
      </Notice>
      {only ? (
        <>
          <Copyable label="the link" value={only.url} />
          <div className="qr">
            <QRCode text={only.url} />
            <Button
              small
              onClick={() =>
                download("invite-link.svg", "image/svg+xml", [renderSVG(only.url, { border })])
              }
            >
              Download QR code
            </Button>
          </div>
        </>
      ) : (
        <>
          <div>
            <Button onClick={() => downloadCSV("invite-links.csv", csvOf(links))}>
              Download CSV
            </Button>
          </div>
          <div className="stack tight batch">
            {links.map(({ url, label }) => (
              <div key={url}>
                <strong className="hint">{label}</strong>
                <Copyable label={label} value={url} />
              </div>
            ))}
          </div>
        </>
      )}
      <Done onClick={close} />
    </>
  );
}

function QRCode({ text }: { text: string }) {
  const { data, size } = encode(text, { border });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link">
      <path d={squares.join("")} />
    </svg>
  );
}
