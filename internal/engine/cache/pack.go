package cache

import "strings"

// Pack moves strings into one allocation. The collector visits every object in
// the cache each time it runs, so their number is a cost of every request.
func Pack(fields ...*string) {
	var all strings.Builder
	size := 0
	for _, field := range fields {
		size += len(*field)
	}
	all.Grow(size)
	for _, field := range fields {
		if *field == "" {
			continue
		}
		start := all.Len()
		all.WriteString(*field)
		*field = all.String()[start:]
	}
}
