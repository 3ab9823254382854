package boolexpr

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	// MaxLength is the most characters an expression may have.
	MaxLength = 1000
	// MaxDepth is how deeply brackets and NOT may nest.
	MaxDepth = 32
)

// Error is a mistake in an expression.
type Error struct {
	// Position counts characters from 1. It is one past the last when the
	// expression ends too soon.
	Position int
	Problem  string
}

// Error gives the position and the problem.
func (e *Error) Error() string { return fmt.Sprintf("at position %d: %s", e.Position, e.Problem) }

// Parse reads an expression made of AND, OR, NOT, round brackets and the given
// names, all in any letter case. Its error is an [*Error].
func Parse(src string, names []string) (Expr, error) {
	if utf8.RuneCountInString(src) > MaxLength {
		return Expr{}, &Error{MaxLength + 1, fmt.Sprintf("the expression is longer than %d characters", MaxLength)}
	}
	p := parser{src: []rune(src), names: names}
	p.advance()
	expr, err := p.chain(opOr, 0)
	if err != nil {
		return Expr{}, err
	}
	if p.token != "" {
		return Expr{}, p.expected("AND or OR")
	}
	return expr, nil
}

type parser struct {
	src        []rune
	names      []string
	token      string // empty at the end
	start, end int
}

func (p *parser) advance() {
	p.start = p.end
	for p.start < len(p.src) && unicode.IsSpace(p.src[p.start]) {
		p.start++
	}
	p.end = p.start
	for p.end < len(p.src) && inWord(p.src[p.end]) {
		p.end++
	}
	if p.end == p.start && p.end < len(p.src) {
		p.end++
	}
	p.token = string(p.src[p.start:p.end])
}

func inWord(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

func (p *parser) accept(token string) bool {
	if !strings.EqualFold(p.token, token) {
		return false
	}
	p.advance()
	return true
}

// chain reads operands joined by op, each made of tighter operators.
func (p *parser) chain(op operator, depth int) (Expr, error) {
	if op == opNot {
		return p.operand(depth)
	}
	var operands []Expr
	for more := true; more; more = p.accept(keyword[op]) {
		operand, err := p.chain(op+1, depth)
		if err != nil {
			return Expr{}, err
		}
		operands = append(operands, operand)
	}
	if len(operands) == 1 {
		return operands[0], nil
	}
	return Expr{op: op, operands: operands}, nil
}

func (p *parser) operand(depth int) (Expr, error) {
	position := p.start + 1
	if depth > MaxDepth {
		return Expr{}, &Error{position, fmt.Sprintf("brackets and NOT nest more than %d deep", MaxDepth)}
	}
	if p.accept(keyword[opNot]) {
		inner, err := p.operand(depth + 1)
		if err != nil {
			return Expr{}, err
		}
		return Expr{op: opNot, operands: []Expr{inner}}, nil
	}
	if p.accept("(") {
		inner, err := p.chain(opOr, depth+1)
		if err != nil {
			return Expr{}, err
		}
		if !p.accept(")") {
			return Expr{}, p.expected(fmt.Sprintf("AND, OR or a ) to close the ( at position %d", position))
		}
		return inner, nil
	}
	for _, name := range p.names {
		if p.accept(name) {
			return Expr{op: opName, name: name}, nil
		}
	}
	return Expr{}, p.expected(strings.Join(p.names, ", ") + ", NOT or (")
}

func (p *parser) expected(what string) error {
	if p.token == "" {
		return &Error{p.start + 1, "expected " + what + ", but the expression ends"}
	}
	return &Error{p.start + 1, fmt.Sprintf("expected %s, but found %q", what, p.token)}
}
