package membership

import (
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// An EntryOutcome is what comes of trying to enter a community.
type EntryOutcome string

// The outcomes. Nothing gives EntryWaits yet: it is kept for a waiting list.
const (
	EntryJoins          EntryOutcome = "JOINS"
	EntryApplies        EntryOutcome = "APPLIES"
	EntryWaits          EntryOutcome = "WAITS"
	EntryAlreadyMember  EntryOutcome = "ALREADY_MEMBER"
	EntryAlreadyApplied EntryOutcome = "ALREADY_APPLIED"
	EntryRefused        EntryOutcome = "REFUSED"
)

// Enters reports whether something new comes of it: a membership, more in one, or an application.
func (o EntryOutcome) Enters() bool { return o == EntryJoins || o == EntryApplies }

// A Way is how someone tries to come in, with nobody else's say.
type Way func(*engine.View, Approach) (*Prospect, error)

// An Approach is someone at a community's door.
type Approach struct {
	Who *decide.Standing
	// Way is Joining, Applying, AutoJoining, JoiningUnasked or UsingLink.
	Way Way
	// Asked has the role and the end that a joiner names, if any.
	Asked Entry
	// Link is for UsingLink.
	Link *LinkOffer
	// Open are their usable requests there. Joining and AutoJoining do not look at them.
	Open []*store.Request
}

// A Prospect is what will come of an approach. A mutation calls Enter, and a preview Forecast.
type Prospect struct {
	Outcome EntryOutcome
	// Refusal is what Enter would answer. A member or an applicant may have one too.
	Refusal error

	approach Approach
	// entry is what they get by joining, or once their application is approved.
	entry Entry
	// lent says that the entry's end was cut to that of someone's own access.
	lent bool
	// application is the one that they have open.
	application *store.Request
	// plainly stands in for a refusal's message where that is written for programmers.
	plainly string
}

// Foresee works out what comes of an approach, and changes nothing. All that lets
// people in by their own act, and all that says so beforehand, starts here.
func Foresee(v *engine.View, a Approach) (*Prospect, error) {
	p, err := a.Way(v, a)
	if err != nil {
		return nil, err
	}
	if p.Outcome.Enters() {
		if refusal := p.entry.check(v); refusal != nil {
			p = refused(refusal)
		}
	}
	p.approach = a
	return p, nil
}

// Enter carries a prospect out. It returns either the membership, or the application that may lead to it.
func (p *Prospect) Enter(tx *write.Tx, acceptRules []store.ID, answers []*AnswerInput) (*store.Membership, *store.Request, error) {
	who := p.approach.Who
	switch {
	case p.Refusal != nil:
		return nil, nil, p.Refusal
	case p.Outcome == EntryAlreadyApplied:
		return nil, p.application, nil
	case p.Outcome == EntryAlreadyMember:
		m, err := Admit(tx, Entry{Actor: who.Actor, Place: who.Place})
		return m, nil, err
	}
	if err := RequireRules(tx, who.Actor, who.Place, acceptRules); err != nil {
		return nil, nil, err
	}
	if p.Outcome == EntryApplies {
		application, err := openApplication(tx, p.entry, answers)
		return nil, application, err
	}
	m, err := Admit(tx, p.entry)
	return m, nil, err
}

func refused(refusal error) *Prospect { return &Prospect{Outcome: EntryRefused, Refusal: refusal} }

func refusedPlainly(refusal error, plainly string) *Prospect {
	return &Prospect{Outcome: EntryRefused, Refusal: refusal, plainly: plainly}
}

// Joining is coming in by one's own right. Whoever the admission settings let in gets their route and role.
func Joining(v *engine.View, a Approach) (*Prospect, error) {
	who := a.Who
	if refusal := who.Require(authz.Join); refusal != nil {
		return refusedPlainly(refusal, "Nothing here allows joining without an invitation or approval."), nil
	}
	if who.Seat != nil {
		return &Prospect{Outcome: EntryAlreadyMember}, nil
	}
	entry := a.Asked
	entry.Actor, entry.Place, entry.Route = who.Actor, who.Place, store.ByJoining
	verdict, err := admissionToJoinBy(v, who)
	if err != nil {
		return nil, err
	}
	if verdict.Admitted && entry.Role == nil {
		entry.Role = verdict.Role
		entry.Route, entry.Via = verdict.Route, verdict.Via()
	}
	if entry.ByOrganization, err = joinsByOrganization(v, who); err != nil {
		return nil, err
	}
	entry.ExpiresAt, err = joinsUntil(v, who, a.Asked.ExpiresAt)
	return &Prospect{Outcome: EntryJoins, entry: entry, lent: entry.ExpiresAt != a.Asked.ExpiresAt}, err
}

// admissionToJoinBy returns what the settings say to a joiner. It leaves out a pass that they
// could join without, so that they are not put out when it ends.
func admissionToJoinBy(v *engine.View, who *decide.Standing) (verdict.Verdict, error) {
	if who.Admission.Route != store.ByPass {
		return who.Admission, nil
	}
	without, err := who.WithPasses(v, nil)
	if err != nil || without.CanUnrecorded(authz.Join) {
		return verdict.Verdict{}, err
	}
	return who.Admission, nil
}

// Applying is asking to be let in.
func Applying(_ *engine.View, a Approach) (*Prospect, error) {
	who := a.Who
	if refusal := who.Require(authz.Apply); refusal != nil {
		return refusedPlainly(refusal, "Nothing here allows applying."), nil
	}
	if who.Seat != nil {
		return &Prospect{Outcome: EntryAlreadyMember, Refusal: alreadyMember(who.Place)}, nil
	}
	return a.applyFor(Entry{Actor: who.Actor, Place: who.Place, Route: store.ByApplication}), nil
}

// applyFor is the prospect of an application for an entry. No other request may be open.
func (a Approach) applyFor(entry Entry) *Prospect {
	if len(a.Open) == 0 {
		return &Prospect{Outcome: EntryApplies, entry: entry}
	}
	first := a.Open[0]
	alreadyOpen := func(advice string) error {
		return fault.New(fault.AlreadyExists, "%s", advice).With("requestID", string(first.ID))
	}
	if first.Kind == store.Invitation {
		return refused(alreadyOpen("An invitation is already open. Accept that instead."))
	}
	refusal := alreadyOpen("An application is already open. Wait for its answer, or cancel it.")
	return &Prospect{Outcome: EntryAlreadyApplied, Refusal: refusal, application: first}
}

// waitingApplication returns the application among the open requests, or nil.
func (a Approach) waitingApplication() *store.Request {
	i := slices.IndexFunc(a.Open, func(r *store.Request) bool { return r.Kind == store.Application })
	if i < 0 {
		return nil
	}
	return a.Open[i]
}

// AutoJoining is being taken in by a proven domain, unasked.
func AutoJoining(v *engine.View, a Approach) (*Prospect, error) {
	who, verdict := a.Who, a.Who.Admission
	switch {
	case who.Seat != nil:
		return &Prospect{Outcome: EntryAlreadyMember}, nil
	case !verdict.Admitted:
		return passedOver("The settings let nobody in by this domain alone.")
	case !verdict.AutoJoin:
		return passedOver("Only a proven domain adds people.")
	case who.Place.Tree.Gate(who.Place.ID).Closed(store.ByDomain, v.Now()):
		return passedOver("The date has passed at which a cleanup rule removes those who come by a domain.")
	}
	p, err := JoiningUnasked(v, a)
	if err != nil || !p.Outcome.Enters() || verdict.Route == store.ByPass {
		return p, err
	}
	entry := Entry{Actor: who.Actor, Place: who.Place, Role: verdict.Role, Route: store.ByDomain, Via: verdict.Domain.Name}
	return &Prospect{Outcome: EntryJoins, entry: entry}, nil
}

// JoiningUnasked is Joining for someone who is not there to accept any rules.
func JoiningUnasked(v *engine.View, a Approach) (*Prospect, error) {
	who := a.Who
	joins, err := decide.IfTooCostly(v, false, func() (bool, error) { return who.CanUnrecorded(authz.Join), nil })
	if err != nil {
		return nil, err
	}
	if !joins {
		return passedOver("Joining is not allowed here at present.")
	}
	owes, err := OwesRules(v, who)
	if err != nil {
		return nil, err
	}
	if owes {
		return passedOver("There are rules to accept first, so people join by themselves.")
	}
	return Joining(v, a)
}

func passedOver(why string) (*Prospect, error) {
	return refused(decide.Forbidden(authz.Join, "%s", why)), nil
}
