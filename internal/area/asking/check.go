package asking

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// MaxBatch is the most questions that one call may ask.
const MaxBatch = 500

// An AccessQuery asks whether a user may do something in a community. The calls
// that list one of the three leave that one out.
type AccessQuery struct {
	CommunityID store.ID
	Action      string
	// User is an ID, a nameID or an address. Empty means the caller.
	User string
	// ResourceID, if set, must be attached to the community.
	ResourceID  store.ID
	Environment map[string]any
}

func (q *AccessQuery) circumstances() decide.Circumstances {
	return decide.Circumstances{Environment: q.Environment}
}

// assess returns the standing that a question is about, which is nil if there is
// no such community, and whether any resource that it names is attached there.
func assess(v *engine.View, in AccessQuery) (standing *decide.Standing, attached bool, err error) {
	subject, place, err := resolve(v, in.CommunityID, in.User)
	if place == nil || err != nil {
		return nil, false, err
	}
	circumstances := in.circumstances()
	if in.ResourceID == "" {
		standing, err = subject.At(v, place, circumstances)
		return standing, true, err
	}
	resource, err := attachedAt(v, place.ID, in.ResourceID)
	if err != nil {
		return nil, false, err
	}
	if resource != nil {
		circumstances.Resource = Describe(resource, nil)
	}
	standing, err = subject.At(v, place, circumstances)
	if err != nil {
		return nil, false, err
	}
	if resource == nil {
		return standing, false, nil
	}
	// Anyone may apply to a group, and that yes must not tell them what it has attached.
	// So to a caller who can neither read there nor use resources, it is not attached.
	readable, err := decide.LooksInto(v, place.ID)
	if err != nil {
		return nil, false, err
	}
	return standing, readable || mayUseResources(standing) || standing.Actor.ID != v.Caller().UserID, nil
}

// Check answers a question. Anyone may ask about themselves, and gets a no in a
// community that does not exist. Asking about others needs GRANT, and a user
// who cannot be found is then NOT_FOUND.
func (s *Service) Check(ctx context.Context, in AccessQuery) (bool, error) {
	action, err := ParseAction(in.Action)
	if err != nil {
		return false, err
	}
	standing, attached, err := assess(engine.From(ctx), in)
	if err != nil {
		return false, err
	}
	return attached && standing.Can(action), nil
}

// CheckAll is Check for up to MaxBatch questions. The first that is refused
// refuses them all, and its error has its index.
func (s *Service) CheckAll(ctx context.Context, questions []*AccessQuery) ([]bool, error) {
	if len(questions) > MaxBatch {
		return nil, fault.Limit("inputs", "One call asks at most %d questions. Split them.", MaxBatch)
	}
	v := engine.From(ctx)
	for _, in := range questions {
		v.Facts.ExpectPlaces(store.Location{CommunityID: in.CommunityID})
		expectResource(v, in.ResourceID)
		if validation.IsID(in.User) {
			v.Facts.ExpectActors(store.ID(in.User))
		}
	}
	answers := make([]bool, len(questions))
	for i, in := range questions {
		allowed, err := s.Check(ctx, *in)
		if err != nil {
			if refusal := fault.As(err); refusal != nil {
				return nil, refusal.With("index", i)
			}
			return nil, err
		}
		answers[i] = allowed
	}
	return answers, nil
}

// Explain is Check with reasons, which name nothing that is hidden from the caller.
func (s *Service) Explain(ctx context.Context, in AccessQuery) (*Decision, error) {
	v := engine.From(ctx)
	action, err := ParseAction(in.Action)
	if err != nil {
		return nil, err
	}
	standing, attached, err := assess(v, in)
	if err != nil {
		return nil, err
	}
	shown := standing != nil && attached && standing.CanUnrecorded(action)
	if standing != nil && !shown {
		shown, err = decide.Visible(v, standing.Place)
		if err != nil {
			return nil, err
		}
	}
	if !shown {
		return &Decision{Reasons: []*decide.Reason{reason(authz.Deny, fromDefault, fault.Missing("community").Message)}}, nil
	}
	e, err := newExplainer(v, standing, action)
	if err != nil {
		return nil, err
	}
	if !attached {
		refusal := e.cannot(fromResource, "%s has no such resource. Its admins and the resource's can attach it together.", e.here())
		return &Decision{Reasons: []*decide.Reason{refusal}}, e.err
	}
	return e.explain()
}

// PermittedActions lists every action for which Check would say yes, among
// those that Actions knows.
func (s *Service) PermittedActions(ctx context.Context, in AccessQuery) ([]string, error) {
	standing, attached, err := assess(engine.From(ctx), in)
	if err != nil || !attached {
		return nil, err
	}
	return Actions(standing), nil
}

// A Decision is an answer with its reasons, the deciding one first.
type Decision struct {
	Allowed bool
	Reasons []*decide.Reason
}
