package cli

import (
	"context"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

// besideCache is the memory allowed for all but the cache: requests in hand, and garbage.
const besideCache = 120 << 20

// budgetMemory has the collector work to a budget until the context ends: rarely
// while there is room, and as often as it takes to stay inside. What is really in
// use may outgrow the budget, as with many subscribers. The limit then follows
// it up, since a fixed one would leave the server doing little but collect.
// Go's own variables, if set, are left in charge.
func budgetMemory(ctx context.Context, cacheBytes uint64) {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	debug.SetGCPercent(400)
	inUse := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/heap/stacks:bytes"}}
	for {
		metrics.Read(inUse)
		debug.SetMemoryLimit(int64(max(cacheBytes+besideCache, inUse[0].Value.Uint64()*3/2+inUse[1].Value.Uint64())))
		select {
		case <-ctx.Done():
			return
		case <-time.After(time.Second):
		}
	}
}
