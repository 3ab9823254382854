//go:build ruleguard

// Only the linter reads this file. The build tag keeps it out of every build, while `go mod tidy` still sees its
// import. After changing a rule, run `golangci-lint cache clean`: the cache does not notice.

package lint

import "github.com/quasilyte/go-ruleguard/dsl"

// orOverErrors refuses cmp.Or(a(), b()) on errors. It reads as if b ran only when a succeeds, but Go evaluates
// every argument first, so b does its work after a has refused.
func orOverErrors(m dsl.Matcher) {
	m.Match(`cmp.Or($*_)`, `cmp.Or[$_]($*_)`).
		Where(m["$$"].Type.Implements("error")).
		Report("cmp.Or evaluates every argument, even after an error: check each error in turn")
}

// unrelatedAssignment refuses `if a = b; c` where c does not mention a. It reads as if the assignment depended on
// the condition, or were there for its sake. A pattern matches only the else branches that it spells out, which is
// why each comes in several forms.
func unrelatedAssignment(m dsl.Matcher) {
	m.Match(
		`if $a = $_; $c { $*_ }`, `if $a = $_; $c { $*_ } else { $*_ }`,
		`if $a = $_; $c { $*_ } else if $*_ { $*_ }`, `if $a = $_; $c { $*_ } else if $*_ { $*_ } else { $*_ }`,
		`if $a := $_; $c { $*_ }`, `if $a := $_; $c { $*_ } else { $*_ }`,
		`if $a += $_; $c { $*_ }`, `if $a += $_; $c { $*_ } else { $*_ }`,
		`if $a -= $_; $c { $*_ }`, `if $a -= $_; $c { $*_ } else { $*_ }`,
		`if $a++; $c { $*_ }`, `if $a++; $c { $*_ } else { $*_ }`,
		`if $a--; $c { $*_ }`, `if $a--; $c { $*_ } else { $*_ }`,
	).
		Where(!m["c"].Contains(`$a`)).
		Report("the condition does not test $a: assign it on a line of its own")

	// Of the results of one call, it is enough that the condition tests one: `if v, ok := m[k]; ok`.
	m.Match(
		`if $a, $b = $_; $c { $*_ }`, `if $a, $b = $_; $c { $*_ } else { $*_ }`,
		`if $a, $b = $_; $c { $*_ } else if $*_ { $*_ }`, `if $a, $b = $_; $c { $*_ } else if $*_ { $*_ } else { $*_ }`,
		`if $a, $b := $_; $c { $*_ }`, `if $a, $b := $_; $c { $*_ } else { $*_ }`,
	).
		Where(!m["c"].Contains(`$a`) && !m["c"].Contains(`$b`)).
		Report("the condition tests neither $a nor $b: assign them on a line of their own")

	// Separate values are separate assignments, so the condition must test each.
	m.Match(
		`if $a, $b = $_, $_; $c { $*_ }`, `if $a, $b = $_, $_; $c { $*_ } else { $*_ }`,
		`if $a, $b = $_, $_; $c { $*_ } else if $*_ { $*_ }`, `if $a, $b = $_, $_; $c { $*_ } else if $*_ { $*_ } else { $*_ }`,
		`if $a, $b := $_, $_; $c { $*_ }`, `if $a, $b := $_, $_; $c { $*_ } else { $*_ }`,
	).
		Where(!m["c"].Contains(`$a`) || !m["c"].Contains(`$b`)).
		Report("the condition does not test both $a and $b: assign them on a line of their own")

	m.Match(
		`if $*_ = $_, $_, $_, $*_; $_ { $*_ }`, `if $*_ = $_, $_, $_, $*_; $_ { $*_ } else { $*_ }`,
		`if $*_ := $_, $_, $_, $*_; $_ { $*_ }`, `if $*_ := $_, $_, $_, $*_; $_ { $*_ } else { $*_ }`,
	).
		Report("three assignments are too many for an if: put them on a line of their own")
}

// writeWithoutLocks refuses an area's write that names no locks, since it would stop every tenant's.
func writeWithoutLocks(m dsl.Matcher) {
	m.Match(`$s.writer.Write($*_)`, `$s.Writer.Write($*_)`, `write.Change($_, $s.writer, $_)`, `write.Change($_, $s.Writer, $_)`).
		Where(m.File().PkgPath.Matches(`/internal/(area|delivery)/`) && !m.File().Name.Matches(`_test\.go$`)).
		Report("this write locks the whole installation: name its locks (see internal/engine/write/locks.go)")
}

// rowsAffected refuses a count that a queued statement does not have.
func rowsAffected(m dsl.Matcher) {
	m.Import("gorm.io/gorm")
	m.Match(`$result.RowsAffected`).
		Where(m["result"].Type.Is(`*gorm.DB`) && !m.File().PkgPath.Matches(`/internal/store$`)).
		Report("a write's statement may only have been queued: use store.Count")
}
