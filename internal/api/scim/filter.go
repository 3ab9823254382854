package scim

import (
	"cmp"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	filter "github.com/scim2/filter-parser/v2"

	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/store"
)

const (
	maxFilterBytes = 1000
	maxFilterDepth = 10
)

// A matcher reports whether a document meets a filter.
type matcher func(document) bool

// A selection is a filter, with what an index can do for it.
type selection struct {
	matches matcher
	// query finds all that can match, and perhaps more.
	query directory.Query
	// members are those whom it names, and so all of a group's that it needs.
	members []store.ID
}

var (
	quoted = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)
	// afterBrackets finds Entra's emails[type eq "work"].value eq "x", which SCIM's grammar lacks. It passes over quoted text.
	afterBrackets = regexp.MustCompile(quoted.String() + `|\]\.([\w-]+ +\w\w(?: +(?:` + quoted.String() + `|true|false))?)`)
)

// checkSize refuses a filter or a path before the parser gets it.
func checkSize(scimType, text string) error {
	if len(text) > maxFilterBytes || strings.Count(quoted.ReplaceAllString(text, ""), "(") > maxFilterDepth {
		return invalid(scimType, "A filter or a path has at most %d bytes, and %d pairs of parentheses.", maxFilterBytes, maxFilterDepth)
	}
	if !utf8.ValidString(text) {
		return invalid(scimType, "A filter or a path must be UTF-8.")
	}
	return nil
}

func (t *resourceType) parseFilter(text string) (*selection, error) {
	if err := checkSize("invalidFilter", text); err != nil {
		return nil, err
	}
	standard := afterBrackets.ReplaceAllStringFunc(strings.TrimSpace(text), func(found string) string {
		if comparison, outside := strings.CutPrefix(found, "]."); outside {
			return " and " + comparison + "]"
		}
		return found
	})
	expression, err := filter.ParseFilter([]byte(standard))
	if err != nil {
		return nil, invalid("invalidFilter", `The filter does not parse. Write one such as userName eq "ana@oak.example".`)
	}
	s := &selection{members: []store.ID{}}
	if s.matches, err = s.compile(expression, t.all(), nil); err != nil {
		return nil, err
	}
	s.query = t.indexFor(expression)
	return s, nil
}

// compile makes a matcher for documents that have some attributes. Within is their own attribute, if they are values of one.
func (s *selection) compile(expression filter.Expression, scope attributes, within *attribute) (matcher, error) {
	switch e := expression.(type) {
	case *filter.LogicalExpression:
		left, err := s.compile(e.Left, scope, within)
		if err != nil {
			return nil, err
		}
		right, err := s.compile(e.Right, scope, within)
		if e.Operator == filter.AND {
			return func(d document) bool { return left(d) && right(d) }, err
		}
		return func(d document) bool { return left(d) || right(d) }, err
	case *filter.NotExpression:
		if within == members {
			return nil, membersByID()
		}
		inner, err := s.compile(e.Expression, scope, within)
		return func(d document) bool { return !inner(d) }, err
	case *filter.ValuePath:
		a := scope.find(e.AttributePath.AttributeName)
		if a == nil {
			return nil, unknownInFilter(e.AttributePath)
		}
		inner, err := s.compile(e.ValueFilter, a.SubAttributes, a)
		return func(d document) bool { return slices.ContainsFunc(objectsOf(d[a.Name]), inner) }, err
	case *filter.AttributeExpression:
		return s.compileComparison(e, scope, within)
	}
	return nil, fmt.Errorf("the filter has a part of the unknown type %T", expression)
}

func unknownInFilter(path filter.AttributePath) error {
	return invalid("invalidFilter", "Kith keeps no attribute %.100q, and so cannot filter by it.", path.String())
}

func membersByID() error {
	return invalid("invalidFilter", "Members can be compared only by eq, with a user's id.")
}

func (s *selection) compileComparison(e *filter.AttributeExpression, scope attributes, within *attribute) (matcher, error) {
	a := scope.find(e.AttributePath.AttributeName)
	if a == nil {
		return nil, unknownInFilter(e.AttributePath)
	}
	sub := e.AttributePath.SubAttributeName()
	if sub != "" || a.Type == "complex" && (e.Operator != filter.PR || a == members) {
		inner := *e
		inner.AttributePath = filter.AttributePath{AttributeName: cmp.Or(sub, "value")}
		return s.compile(&filter.ValuePath{AttributePath: e.AttributePath, ValueFilter: &inner}, scope, within)
	}
	wanted, err := operand(e)
	if err != nil {
		return nil, err
	}
	if within == members {
		if e.Operator != filter.EQ {
			return nil, membersByID()
		}
		s.members = append(s.members, store.ID(wanted))
	}
	if e.Operator == filter.PR || e.CompareValue == nil {
		return func(d document) bool { return (d[a.Name] != nil) == (e.Operator != filter.EQ) }, nil
	}
	holds, err := comparison(a, e.Operator, wanted)
	return func(d document) bool {
		if d[a.Name] == nil {
			return e.Operator == filter.NE
		}
		return holds(fmt.Sprint(d[a.Name]))
	}, err
}

// operand returns what an attribute is compared with, as text. The parser leaves a string's escapes in it.
func operand(e *filter.AttributeExpression) (string, error) {
	text, isString := e.CompareValue.(string)
	if !isString {
		return fmt.Sprint(e.CompareValue), nil
	}
	if json.Unmarshal([]byte(`"`+text+`"`), &text) != nil || validation.Storable("filter", text) != nil {
		return "", invalid("invalidFilter", "The filter has a text that cannot be read.")
	}
	return text, nil
}

// comparison returns the test of one value.
func comparison(a *attribute, operator filter.CompareOperator, wanted string) (func(string) bool, error) {
	tidy := func(text string) string { return string(directory.Fold(text)) }
	switch {
	case a.CaseExact:
		tidy = func(text string) string { return text }
	case a.Type == "boolean" && operator != filter.EQ && operator != filter.NE:
		return nil, invalid("invalidFilter", "%s can be compared only by eq and ne.", a.Name)
	case a.Type == "dateTime":
		if sortableTime(wanted) == "" {
			return nil, invalid("invalidFilter", "%s is compared with a time such as 2030-01-07T12:00:00Z.", a.Name)
		}
		tidy = sortableTime
	}
	wanted = tidy(wanted)
	test := operators[operator]
	return func(text string) bool { return test(tidy(text), wanted) }, nil
}

// sortableTime is empty for a text that is no time.
func sortableTime(text string) string {
	at, err := time.Parse(time.RFC3339Nano, text)
	if err != nil {
		return ""
	}
	return at.UTC().Format("2006-01-02T15:04:05.000000000")
}

var operators = map[filter.CompareOperator]func(have, wanted string) bool{
	filter.CO: strings.Contains,
	filter.SW: strings.HasPrefix,
	filter.EW: strings.HasSuffix,
	filter.EQ: func(have, wanted string) bool { return have == wanted },
	filter.NE: func(have, wanted string) bool { return have != wanted },
	filter.GT: func(have, wanted string) bool { return have > wanted },
	filter.GE: func(have, wanted string) bool { return have >= wanted },
	filter.LT: func(have, wanted string) bool { return have < wanted },
	filter.LE: func(have, wanted string) bool { return have <= wanted },
}

// An equality is an attribute that must have a value for a filter to hold. Its path is in lower case.
type equality struct{ path, value string }

// equalities returns those of a filter. Prefix is the path of the attribute that it is within.
func equalities(expression filter.Expression, prefix string) []equality {
	switch e := expression.(type) {
	case *filter.LogicalExpression:
		if e.Operator == filter.AND {
			return append(equalities(e.Left, prefix), equalities(e.Right, prefix)...)
		}
	case *filter.ValuePath:
		return equalities(e.ValueFilter, e.AttributePath.AttributeName+".")
	case *filter.AttributeExpression:
		if value, err := operand(e); err == nil && e.Operator == filter.EQ && e.CompareValue != nil {
			path := strings.TrimSuffix(prefix+e.AttributePath.AttributeName+"."+e.AttributePath.SubAttributeName(), ".")
			return []equality{{strings.ToLower(path), value}}
		}
	}
	return nil
}

// indexFor returns the query that narrows a filter by the first of its equalities that has an index.
func (t *resourceType) indexFor(expression filter.Expression) directory.Query {
	for _, e := range equalities(expression, "") {
		if key := t.keys[e.path]; key != "" {
			return directory.Query{Key: key, Value: e.value}
		}
	}
	return directory.Query{}
}
