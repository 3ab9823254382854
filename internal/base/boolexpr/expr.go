// Package boolexpr parses and evaluates expressions such as
// "DOMAIN AND (INVITE OR NOT EMAIL_LIST)", by which an admin composes
// admission methods. NOT binds tightest, then AND, then OR.
package boolexpr

import "strings"

// Operators are ordered from the loosest binding to the tightest.
type operator uint8

const (
	opOr operator = iota
	opAnd
	opNot
	opName
)

// Expr is a parsed expression, safe for concurrent use. The zero Expr never holds.
type Expr struct {
	op       operator
	name     string
	operands []Expr
}

// Eval reports whether the expression holds. It passes each name to holds as
// it was spelled in the list given to [Parse], and skips names that cannot
// change the result.
func (e Expr) Eval(holds func(name string) bool) bool {
	switch e.op {
	case opName:
		return holds(e.name)
	case opNot:
		return !e.operands[0].Eval(holds)
	}
	decisive := e.op == opOr
	for _, operand := range e.operands {
		if operand.Eval(holds) == decisive {
			return decisive
		}
	}
	return !decisive
}

// String returns the expression with upper-case operators, the names' own
// spelling and only the brackets it needs.
func (e Expr) String() string { return e.format(opOr) }

func (e Expr) format(outer operator) string {
	switch e.op {
	case opName:
		return e.name
	case opNot:
		return "NOT " + e.operands[0].format(opNot)
	}
	parts := make([]string, len(e.operands))
	for i, operand := range e.operands {
		parts[i] = operand.format(e.op)
	}
	text := strings.Join(parts, " "+keyword[e.op]+" ")
	if e.op < outer {
		return "(" + text + ")"
	}
	return text
}

var keyword = [...]string{opOr: "OR", opAnd: "AND", opNot: "NOT"}
