package fault

import (
	"maps"
	"sync"
)

// A Tally counts errors by code. The zero value is ready, and safe for concurrent use.
type Tally struct {
	mu     sync.Mutex
	counts map[Code]int64
}

// Add counts one error.
func (t *Tally) Add(code Code) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.counts == nil {
		t.counts = map[Code]int64{}
	}
	t.counts[code]++
}

// Counts returns how many of each code there have been.
func (t *Tally) Counts() map[Code]int64 {
	t.mu.Lock()
	defer t.mu.Unlock()
	return maps.Clone(t.counts)
}
