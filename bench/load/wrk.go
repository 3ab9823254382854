package load

import (
	"bytes"
	"context"
	_ "embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

//go:embed replay.lua
var replayScript []byte

func (t *Target) wrk(ctx context.Context, requests []Request, window time.Duration) (Result, error) {
	dir, err := os.MkdirTemp("", "kith-wrk-")
	if err != nil {
		return Result{}, err
	}
	defer os.RemoveAll(dir)

	raw, err := t.encode(ctx, requests)
	if err != nil {
		return Result{}, err
	}
	script, data := filepath.Join(dir, "replay.lua"), filepath.Join(dir, "requests")
	if err := os.WriteFile(script, replayScript, 0o600); err != nil {
		return Result{}, err
	}
	if err := os.WriteFile(data, raw, 0o600); err != nil {
		return Result{}, err
	}
	out, err := exec.CommandContext(ctx, "wrk", "-t1",
		fmt.Sprintf("-c%d", connections),
		fmt.Sprintf("-d%.0fs", window.Seconds()),
		fmt.Sprintf("--timeout=%.0fs", requestTimeout.Seconds()),
		"-s", script, t.url(), "--", data).CombinedOutput()
	if err != nil {
		return Result{}, fmt.Errorf("wrk: %w: %s", err, out)
	}
	return parseWrk(string(out))
}

// encode renders the requests ahead of time, because wrk shares its cores with
// the server.
func (t *Target) encode(ctx context.Context, requests []Request) ([]byte, error) {
	var all, one bytes.Buffer
	for _, r := range requests {
		req, err := t.httpRequest(ctx, r)
		if err != nil {
			return nil, err
		}
		one.Reset()
		if err := req.Write(&one); err != nil {
			return nil, err
		}
		fmt.Fprintf(&all, "%d\n%s", one.Len(), one.Bytes())
	}
	return all.Bytes(), nil
}

func parseWrk(out string) (Result, error) {
	var elapsed, p50, p90, p99 time.Duration
	var answers, refused, lost int
	_, line, _ := strings.Cut(out, "\nresult: ")
	if _, err := fmt.Sscan(line, &elapsed, &answers, &refused, &lost, &p50, &p90, &p99); err != nil {
		return Result{}, fmt.Errorf("wrk printed no result: %w: %s", err, out)
	}
	return Result{
		Rate:    float64(answers-refused) / (elapsed * time.Microsecond).Seconds(),
		P50:     p50 * time.Microsecond,
		P90:     p90 * time.Microsecond,
		P99:     p99 * time.Microsecond,
		Answers: answers,
		Failed:  refused + lost,
	}, nil
}
