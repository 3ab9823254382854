package postgres

import (
	"context"
	"fmt"
	"os/exec"
	"strings"
	"time"
)

const referenceTables = `
CREATE TABLE reference_memberships (id bigserial PRIMARY KEY, member int NOT NULL, community int NOT NULL);
CREATE TABLE reference_roles (id bigserial PRIMARY KEY, member int NOT NULL, role text NOT NULL);
CREATE TABLE reference_events (id bigserial PRIMARY KEY, member int NOT NULL, at timestamptz NOT NULL)`

const referenceTransaction = `\set member random(1, 100000)
BEGIN;
INSERT INTO reference_memberships (member, community) VALUES (:member, 1);
INSERT INTO reference_roles (member, role) VALUES (:member, 'member');
INSERT INTO reference_events (member, at) VALUES (:member, now());
COMMIT;
`

// WriteRate returns how many three-insert transactions a second pgbench commits
// over the window. It is the yardstick for a durable join when no peer is at hand.
func WriteRate(ctx context.Context, databaseURL string, clients int, window time.Duration) (float64, error) {
	if err := execute(ctx, databaseURL, referenceTables); err != nil {
		return 0, err
	}
	cmd := exec.CommandContext(ctx, "pgbench", fmt.Sprintf("--client=%d", clients), "--no-vacuum", "--file=-",
		fmt.Sprintf("--time=%.0f", window.Seconds()), databaseURL)
	cmd.Stdin = strings.NewReader(referenceTransaction)
	out, err := cmd.CombinedOutput()
	if err != nil {
		return 0, fmt.Errorf("pgbench: %w: %s", err, out)
	}
	var rate float64
	_, line, _ := strings.Cut(string(out), "\ntps = ")
	if _, err := fmt.Sscan(line, &rate); err != nil {
		return 0, fmt.Errorf("pgbench printed no rate: %w: %s", err, out)
	}
	return rate, nil
}
