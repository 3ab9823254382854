import { count } from "../../ui/index.ts";
import { day } from "../parts/fields.tsx";

const days = 30;
// The server counts uses by days of UTC.
const dayName = new Intl.DateTimeFormat(undefined, {
  day: "numeric",
  month: "short",
  timeZone: "UTC",
});

/** A bar for each of the last 30 days. The server lists only the days that had a use. */
export function UsesChart({ uses }: { uses: { day: string; count: number }[] }) {
  const dayNumber = (ms: number) => Math.floor(ms / 1000 / day);
  const counts = new Map(uses.map((use) => [dayNumber(Date.parse(use.day)), use.count]));
  const last = Math.max(dayNumber(Date.now()), ...counts.keys());
  const bars = Array.from({ length: days }, (_, index) => {
    const number = last - days + 1 + index;
    const name = dayName.format(number * day * 1000);
    const used = counts.get(number) ?? 0;
    return { name, used, label: `${name}: ${count(used, "use")}` };
  });
  const most = Math.max(...bars.map(({ used }) => used));
  if (most === 0) return <p className="hint">No uses in the last {days} days.</p>;

  const total = bars.reduce((sum, { used }) => sum + used, 0);
  const inWords = bars.flatMap(({ used, label }) => (used > 0 ? label : [])).join(", ");
  return (
    <figure className="chart">
      <figcaption className="spread">
        <strong>
          {count(total, "use")} in the last {days} days
        </strong>
        <span className="hint">Busiest day: {most}</span>
      </figcaption>
      <div className="bars" role="img" aria-label={`Uses by day. ${inWords}`}>
        {bars.map(({ name, used, label }) => (
          <div key={name} title={label}>
            <div style={{ height: `${(100 * used) / most}%` }} />
          </div>
        ))}
      </div>
      <div className="spread hint" aria-hidden="true">
        <span>{bars[0]?.name}</span>
        <span>{bars.at(-1)?.name}</span>
      </div>
    </figure>
  );
}
