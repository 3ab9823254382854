package authzen

import (
	"maps"

	"github.com/kith-server/kith/internal/area/asking"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/decide"
)

type decision struct {
	Decision bool   `json:"decision"`
	Context  object `json:"context,omitempty"`
}

// endsAfter says, for each semantic, which decision ends a batch.
var endsAfter = map[string]func(allowed bool) bool{
	"":                       func(bool) bool { return false },
	"execute_all":            func(bool) bool { return false },
	"deny_on_first_deny":     func(allowed bool) bool { return !allowed },
	"permit_on_first_permit": func(allowed bool) bool { return allowed },
}

func (t tenant) evaluation(body object) (any, error) { return t.decide(body) }

func (t tenant) decide(body object) (decision, error) {
	in, err := readRequest(body, nothing)
	if err != nil {
		return decision{}, err
	}
	subject, err := t.subject(in.subject)
	if subject == nil {
		return decision{}, err
	}
	on, err := t.target(in.resource)
	if err != nil {
		return decision{}, err
	}
	allowed, err := t.allows(in, *subject, on, (*decide.Standing).Can)
	return decision{Decision: allowed}, err
}

// evaluations answers a batch. A mistake in one item denies that item alone.
func (t tenant) evaluations(body object) (any, error) {
	var r reader
	items := optional[[]any](&r, body, "", "evaluations", "an array")
	options := optional[object](&r, body, "", "options", "an object")
	ends := endsAfter[optional[string](&r, options, "options.", "evaluations_semantic", "a string")]
	defaults := object{}
	for _, key := range []string{"subject", "action", "resource", "context"} {
		if value := optional[object](&r, body, "", key, "an object"); value != nil {
			defaults[key] = value
		}
	}
	switch {
	case r.Err != nil:
		return nil, r.Err
	case ends == nil:
		return nil, fault.Input("options", "options.evaluations_semantic must be execute_all, deny_on_first_deny or permit_on_first_permit.")
	case len(items) > asking.MaxBatch:
		return nil, fault.Limit("evaluations", "One request holds at most %d evaluations. Split them.", asking.MaxBatch)
	case len(items) == 0:
		return t.decide(body)
	}
	decisions := make([]decision, 0, len(items))
	for _, item := range items {
		answer, err := t.decideItem(defaults, item)
		if mistake := fault.Refusal(err); mistake != nil {
			answer = decision{Context: object{"error": object{"status": mistake.Code.Status(), "message": mistake.Message}}}
		} else if err != nil {
			return nil, err
		}
		decisions = append(decisions, answer)
		if ends(answer.Decision) {
			break
		}
	}
	return object{"evaluations": decisions}, nil
}

// decideItem lets each part of an item replace its default whole.
func (t tenant) decideItem(defaults object, item any) (decision, error) {
	own, ok := item.(object)
	if !ok {
		return decision{}, fault.Input("evaluations", "Each of the evaluations must be an object.")
	}
	merged := maps.Clone(defaults)
	for key, value := range own {
		if value != nil {
			merged[key] = value
		}
	}
	return t.decide(merged)
}
