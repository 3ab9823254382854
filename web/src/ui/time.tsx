const dates = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });
const moments = new Intl.DateTimeFormat(undefined, { dateStyle: "long", timeStyle: "short" });
const relative = new Intl.RelativeTimeFormat("en", { numeric: "auto" });

export const formatDate = (at: string) => dates.format(new Date(at));
export const formatMoment = (at: string) => moments.format(new Date(at));

function fromNow(at: string): string {
  const minutes = (Date.parse(at) - Date.now()) / 60_000;
  const distance = Math.abs(minutes);
  if (distance < 1) return "just now";
  if (distance < 60) return relative.format(Math.round(minutes), "minute");
  if (distance < 24 * 60) return relative.format(Math.round(minutes / 60), "hour");
  if (distance < 30 * 24 * 60) return relative.format(Math.round(minutes / (24 * 60)), "day");
  return `on ${formatDate(at)}`;
}

/** An instant, worded to follow a verb: "3 days ago", "in 2 hours", "on 4 May 2027". */
export function When({ at }: { at: string }) {
  return (
    <time dateTime={at} title={formatMoment(at)}>
      {fromNow(at)}
    </time>
  );
}
