package condition

import "slices"

// ReadsOnlyTheClock reports whether the condition gives everyone the same answer at any one time.
func (p *Program) ReadsOnlyTheClock() bool {
	others := []string{"environment", "subject", "resource", "action"}
	return !p.reads.personal && !slices.ContainsFunc(p.reads.paths, func(read path) bool { return slices.Contains(others, read.name) })
}
