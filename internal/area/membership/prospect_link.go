package membership

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// A LinkOffer is what an invite link holds out to one person. Package admission makes it.
type LinkOffer struct {
	LinkID        store.ID
	NeedsApproval bool
	// UsedBefore says that they have had their one use of the link.
	UsedBefore bool
	// Unusable is set if the link does not work. The rest is set only if it does.
	Unusable error
	// Entry is what it gives, and Lent says that its end was cut to that of its maker's power.
	Entry Entry
	Lent  bool
	// Gain is what the entry adds for a member, or nil.
	Gain *Gain
	// Refusal is set if the settings or the ceiling keep the entry from them.
	Refusal error
}

// UsingLink is coming with an invite link.
func UsingLink(_ *engine.View, a Approach) (*Prospect, error) {
	who, link := a.Who, a.Link
	switch {
	case link.UsedBefore && !who.Banned:
		return a.repeatUse(), nil
	case link.Unusable != nil:
		return a.stayPut(link.Unusable), nil
	case who.Seat != nil && link.Gain == nil:
		return &Prospect{Outcome: EntryAlreadyMember}, nil
	}
	// A link stands in for an allow, and so does not beat a deny.
	if decision := who.Decide(authz.Join); !decision.Allowed && decision.Rule != nil {
		return refusedPlainly(who.Require(authz.Join), "A role, a policy or a restriction forbids joining here, even by a link."), nil
	}
	if link.Refusal != nil {
		return refused(link.Refusal), nil
	}
	p := &Prospect{Outcome: EntryJoins, entry: link.Entry}
	if link.NeedsApproval {
		p = a.applyFor(link.Entry)
	}
	p.lent = link.Lent && p.Refusal == nil
	return p, nil
}

// repeatUse gives what came of their one use: the application that is still open, or else their membership.
func (a Approach) repeatUse() *Prospect {
	if application := a.waitingApplication(); application != nil && application.Via == string(a.Link.LinkID) {
		return &Prospect{Outcome: EntryAlreadyApplied, application: application}
	}
	if a.Who.Seat != nil {
		return &Prospect{Outcome: EntryAlreadyMember}
	}
	return a.stayPut(fault.New(fault.LinkUnusable, "You have had your one use of this link. Ask an admin for a new link."))
}

// stayPut is the prospect of a link that does nothing for them. A member or an applicant remains one.
func (a Approach) stayPut(refusal error) *Prospect {
	p := refused(refusal)
	if a.Who.Seat != nil {
		p.Outcome = EntryAlreadyMember
	} else if application := a.waitingApplication(); application != nil {
		p.Outcome, p.application = EntryAlreadyApplied, application
	}
	return p
}
