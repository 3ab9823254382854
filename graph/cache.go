package graph

import (
	"context"

	"github.com/maypok86/otter/v2"
	"github.com/vektah/gqlparser/v2/ast"
)

// A cache is gqlgen's cache, bounded by size and not by count, since one query
// may be a thousand times another.
type cache[V any] struct{ entries *otter.Cache[string, V] }

func newCache[V any](bytes uint64, size func(string, V) int) cache[V] {
	return cache[V]{otter.Must(&otter.Options[string, V]{
		MaximumWeight: bytes,
		Weigher:       func(key string, value V) uint32 { return uint32(size(key, value)) },
	})}
}

// newQueryCache holds parsed and validated queries, which take some thirty times their text.
func newQueryCache() cache[*ast.QueryDocument] {
	return newCache(24<<20, func(query string, _ *ast.QueryDocument) int { return 1000 + 30*len(query) })
}

// newTextCache holds persisted queries under their hashes.
func newTextCache() cache[string] {
	return newCache(4<<20, func(_, query string) int { return 200 + len(query) })
}

func (c cache[V]) Get(_ context.Context, key string) (V, bool) { return c.entries.GetIfPresent(key) }
func (c cache[V]) Add(_ context.Context, key string, value V)  { c.entries.Set(key, value) }
