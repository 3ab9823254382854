// Package condition compiles and evaluates the CEL conditions on permissions.
//
// A condition is standard CEL with optional values (variables.?level.orValue(0)).
// It sees user, variables, environment, subject, resource, action and now: see [Input].
//
// Start at [Compile] and [Program.Eval]. The ceiling also asks what a condition
// looks at, without running it, which reads.go answers. A request runs its
// conditions within a [Budget].
package condition

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"strings"
	"sync"
	_ "time/tzdata" // so that now.getHours("Europe/Paris") works on a host with no zone files
	"unicode/utf8"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common/cost"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/ext"
)

const (
	// MaxLength is the most characters a condition may have.
	MaxLength = 4000
	// MaxCost is the most a condition may spend, in CEL's units of about one operation.
	MaxCost = 20_000

	maxElements  = 1 << 20
	maxNesting   = 64
	maxRegexSize = 1000
)

// Program is a compiled condition, safe for concurrent use.
type Program struct {
	source string
	whole  expression
	reads  reads
}

var environment = sync.OnceValues(func() (*cel.Env, error) {
	object := cel.MapType(cel.StringType, cel.DynType)
	return cel.NewEnv(
		cel.OptionalTypes(),
		ext.NativeTypes(reflect.TypeFor[User](), ext.ParseStructTags(true)),
		cel.Variable("user", cel.ObjectType("condition.User")),
		cel.Variable("variables", object),
		cel.Variable("environment", object),
		cel.Variable("subject", object),
		cel.Variable("resource", object),
		cel.Variable("action", object),
		cel.Variable("now", cel.TimestampType),
		cel.CrossTypeNumericComparisons(true),
		cel.ParserRecursionLimit(maxNesting),
		cel.RegexProgramSizeLimit(maxRegexSize),
		cel.ASTValidators(cel.ValidateDurationLiterals(), cel.ValidateTimestampLiterals(), cel.ValidateRegexLiterals(), zoneLiterals{}),
	)
})

// Compile checks a condition and prepares it to run. It refuses one that is too
// long or costly, names something unknown or cannot give a bool; a mistake is
// reported with its line and column. A source that is in use is not compiled again.
func Compile(src string) (*Program, error) {
	if p := recall(src); p != nil {
		return p, nil
	}
	p, err := compile(src)
	if err != nil {
		return nil, err
	}
	remember(p)
	return p, nil
}

func compile(src string) (*Program, error) {
	if strings.TrimSpace(src) == "" {
		return nil, errors.New("the condition is empty")
	}
	if utf8.RuneCountInString(src) > MaxLength {
		return nil, fmt.Errorf("the condition is longer than %d characters", MaxLength)
	}
	env, err := environment()
	if err != nil {
		return nil, err
	}
	ast, issues := env.Compile(src)
	if issues.Err() != nil {
		first := issues.Errors()[0]
		return nil, fmt.Errorf("line %d, column %d: %s", max(first.Location.Line(), 1), max(first.Location.Column(), 0)+1,
			strings.TrimSuffix(first.Message, " (in container '')"))
	}
	// A dynamic type passes too: that of variables.enabled, say, is known only when it runs.
	if kind := ast.OutputType().Kind(); kind != types.BoolKind && kind != types.DynKind {
		return nil, notBool(ast.OutputType().String())
	}
	estimate, err := env.EstimateCost(ast, smallInputs{})
	if err != nil {
		return nil, err
	}
	if estimate.Max > MaxCost {
		return nil, errors.New("the condition is too costly; use fewer nested loops")
	}
	whole, err := plan(env, ast.NativeRep())
	if err != nil {
		return nil, err
	}
	read, err := readsOf(env, ast.NativeRep())
	if err != nil {
		return nil, err
	}
	return &Program{source: src, whole: whole, reads: read}, nil
}

// Source returns the text that was compiled.
func (p *Program) Source() string { return p.source }

// Eval reports whether the condition holds. A missing key, a value of the wrong
// type and spending more than [MaxCost] are errors. The input is not changed.
func (p *Program) Eval(in *Input) (bool, error) {
	if in == nil {
		in = &Input{}
	}
	return p.eval(in, &meter{left: math.MaxInt})
}

func (p *Program) eval(in *Input, m *meter) (bool, error) {
	value, err := p.whole.run(activation{in: in, meter: m})
	if err != nil {
		return false, err
	}
	holds, ok := value.(types.Bool)
	if !ok {
		return false, notBool(value.Type().TypeName())
	}
	return bool(holds), nil
}

func notBool(got string) error {
	return fmt.Errorf("the condition must give true or false, but gives a value of type %s", got)
}

// smallInputs assumes short lists and strings, so that Compile refuses only
// what would be too costly on nearly any input. Eval catches the rest.
type smallInputs struct{}

func (smallInputs) EstimateSize(cost.AstNode) *cost.SizeEstimate {
	return &cost.SizeEstimate{Max: 10}
}

func (smallInputs) EstimateCallCost(string, string, *cost.AstNode, []cost.AstNode) *cost.CallEstimate {
	return nil
}
