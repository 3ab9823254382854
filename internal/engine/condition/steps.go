package condition

import (
	"regexp/syntax"
	"slices"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common/ast"
	"cel.dev/cel-go/common/operators"
	"cel.dev/cel-go/common/overloads"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/common/types/traits"
	"cel.dev/cel-go/interpreter"
)

// A Budget is counted in steps, each of which takes about 70 ns. CEL's own cost
// will not do alone. It counts nothing for a literal, and 1 for loading a time zone,
// compiling a pattern or comparing nested lists, so one unit of it can take 30 µs.
const (
	startSteps   = 25
	zoneSteps    = 400
	elementSteps = 5
	bytesPerStep = 32
)

// A meter counts down the steps that one evaluation may still take.
type meter struct{ left int }

// meterName is how a running expression finds its meter. No condition can spell it.
const meterName = "#meter"

func (m *meter) take(steps int) {
	if m.left -= steps; m.left < 0 {
		// This is how CEL is stopped. It recovers, and returns the value as an error.
		panic(interpreter.EvalCancelledError{Cause: interpreter.CostLimitExceeded, Message: "the budget is spent"})
	}
}

// A toll is paid for the value that one part of an expression gives, before that value is used.
type toll func(*meter, ref.Val)

type tolled struct {
	interpreter.InterpretableV2
	toll toll
}

func (t tolled) Exec(frame *interpreter.ExecutionFrame) ref.Val {
	value := t.InterpretableV2.Exec(frame)
	if m, ok := frame.ResolveName(meterName); ok {
		t.toll(m.(*meter), value) // Nothing else has that name.
	}
	return value
}

func (t tolled) Eval(names interpreter.Activation) ref.Val {
	return interpreter.EvalActivation(names, t.Exec)
}

// An expression is a condition, or a part of one, that counts its steps as it runs.
type expression struct {
	program cel.Program
	nodes   int
}

func plan(env *cel.Env, checked *ast.AST) (expression, error) {
	root := ast.NavigateAST(checked)
	tolls := tollsIn(root)
	program, err := env.PlanProgram(checked, cel.CostLimit(MaxCost), cel.MemoryLimit(maxElements),
		cel.CustomDecoratorV2(func(part interpreter.InterpretableV2) (interpreter.InterpretableV2, error) {
			if toll := tolls[part.ID()]; toll != nil {
				return tolled{part, toll}, nil
			}
			return part, nil
		}))
	return expression{program, nodesIn(root)}, err
}

// run leaves the meter below zero if it had too few steps, and the result then means nothing.
func (e expression) run(names activation) (ref.Val, error) {
	m := names.meter
	if m.left -= startSteps + e.nodes; m.left < 0 {
		return nil, errCutShort
	}
	value, details, err := e.program.Eval(names)
	if cost := details.ActualCost(); cost != nil {
		m.left -= int(min(*cost, MaxCost))
	}
	return value, err
}

func nodesIn(expr ast.Expr) (nodes int) {
	ast.PostOrderVisit(expr, ast.NewExprVisitor(func(ast.Expr) { nodes++ }))
	return nodes
}

// tollsIn returns, by their IDs, the parts of an expression that lead to more work than CEL counts.
func tollsIn(root ast.NavigableExpr) map[int64]toll {
	tolls := map[int64]toll{}
	for _, loop := range ast.MatchDescendants(root, ast.KindMatcher(ast.ComprehensionKind)) {
		step := loop.AsComprehension().LoopStep()
		tolls[step.ID()] = flat(nodesIn(step))
	}
	for _, call := range ast.MatchDescendants(root, ast.KindMatcher(ast.CallKind)) {
		operands := call.Children()
		switch function := call.AsCall().FunctionName(); {
		case function == operators.Equals, function == operators.NotEquals, function == operators.In:
			for _, operand := range operands {
				if len(namesIn(operand)) > 0 { // A literal is no larger than its nodes, which are counted.
					tolls[operand.ID()] = byElement
				}
			}
		case function == overloads.Size:
			tolls[operands[0].ID()] = byLength
		case function == overloads.Matches:
			tolls[operands[0].ID()] = forMatching(operands[1])
		case slices.Contains(functionsWithZone, function) && len(operands) == 2:
			tolls[operands[1].ID()] = flat(zoneSteps)
		}
	}
	return tolls
}

func flat(steps int) toll { return func(m *meter, _ ref.Val) { m.take(steps) } }

func byLength(m *meter, value ref.Val) {
	text, _ := value.(types.String)
	m.take(len(text) / bytesPerStep)
}

// byElement is the toll for comparing a value, all the way down.
func byElement(m *meter, value ref.Val) {
	container, ok := value.(traits.Iterable)
	if !ok {
		byLength(m, value)
		return
	}
	for elements := container.Iterator(); elements.HasNext() == types.True; {
		element := elements.Next()
		if entries, ok := value.(traits.Mapper); ok {
			m.take(2 * elementSteps)
			element = entries.Get(element)
		}
		m.take(elementSteps)
		byElement(m, element)
	}
}

// forMatching is the toll on a text for compiling a pattern and running it over that text.
func forMatching(pattern ast.Expr) toll {
	size, ranges := maxRegexSize, 0 // The most that a pattern may have, if it is not known until it runs.
	if literal, ok := pattern.AsLiteral().(types.String); ok {
		if parsed, err := syntax.Parse(string(literal), syntax.Perl); err == nil {
			compiled, _ := syntax.Compile(parsed.Simplify()) // It returns no error for what has parsed.
			size = len(compiled.Inst)
			for _, instruction := range compiled.Inst {
				ranges += len(instruction.Rune)
			}
		}
	}
	return func(m *meter, value ref.Val) {
		text, _ := value.(types.String)
		m.take(ranges + size*(12+len(text)/4))
	}
}
