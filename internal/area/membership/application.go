package membership

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// ApplyInput says who applies to what.
type ApplyInput struct {
	CommunityID store.ID
	// ContributorID defaults to the caller.
	ContributorID store.ID
	AcceptRules   []store.ID
	Answers       []*AnswerInput
}

// Apply asks to become a member. It needs COMMUNITY_APPLY, the current rules
// accepted and the required questions answered. It is ALREADY_MEMBER for a
// member, and ALREADY_EXISTS while an application or invitation is open.
func (s *Service) Apply(ctx context.Context, in ApplyInput) (*store.Request, error) {
	return write.Change(ctx, s.writer.AsMember(in.CommunityID, in.ContributorID), func(tx *write.Tx) (*store.Request, error) {
		applicant, err := decide.Ask(tx.View).For(in.ContributorID).In(in.CommunityID).Standing()
		if err != nil {
			return nil, err
		}
		open, err := SettledRequests(tx, applicant)
		if err != nil {
			return nil, err
		}
		prospect, err := Foresee(tx.View, Approach{Who: applicant, Way: Applying, Open: open})
		if err != nil {
			return nil, err
		}
		_, application, err := prospect.Enter(tx, in.AcceptRules, in.Answers)
		return application, err
	})
}

// openApplication stores an application. The entry describes what approval will give.
func openApplication(tx *write.Tx, entry Entry, answers []*AnswerInput) (*store.Request, error) {
	actor, place := entry.Actor, entry.Place
	application := &store.Request{
		Kind: store.Application, Location: place.Location(), ContributorID: actor.ID,
		Route: entry.Route, Via: entry.Via, MembershipExpiresAt: entry.ExpiresAt,
	}
	if entry.Role != nil {
		application.RoleID = entry.Role.ID
	}
	var err error
	application.Answers, err = fillIn(place.ApplicationForm, answers)
	if err != nil {
		return nil, err
	}
	return application, consent.Open(tx, application)
}

// applicationSides says whether the caller may decide an application, and whether they may cancel it.
func applicationSides(v *engine.View, request *store.Request) (consent.Sides, error) {
	decides, err := decide.Ask(v).In(request.CommunityID).Can(authz.Grant)
	if err != nil {
		return consent.Sides{}, err
	}
	applies, err := isOrActsFor(v, request)
	return consent.Sides{Asked: decides, Asking: applies}, err
}

// isOrActsFor reports whether the caller speaks for the one who would become a member.
func isOrActsFor(v *engine.View, request *store.Request) (bool, error) {
	if request.ContributorID == "" {
		viewer, err := v.Viewer()
		if err != nil {
			return false, err
		}
		return request.Address != "" && viewer.Address() == request.Address && !viewer.BannedAt(request.Location), nil
	}
	contributor, err := fault.Optional(v.Facts.Actor(request.ContributorID))
	if contributor == nil {
		return false, err
	}
	return decide.ActsFor(v, contributor, false)
}

func approve(tx *write.Tx, application *store.Request, _ []store.ID) error {
	caller, err := decide.Ask(tx.View).In(application.CommunityID).Standing()
	if err != nil {
		return err
	}
	roleID, end := termsIfApproved(application, caller.Place.Tree, tx.Now())
	role, err := ceiling.RoleToGive(tx.View, caller, roleID)
	if err != nil {
		return err
	}
	applicant, err := tx.Facts.Actor(application.ContributorID)
	if err != nil {
		return err
	}
	if err := requireNotLapsed(tx.View, applicant, application); err != nil {
		return err
	}
	entry := Entry{
		Actor: applicant, Place: caller.Place, Role: role, Route: application.Route, Via: application.Via,
		SponsorID: caller.Actor.ID, Giver: caller, Request: application,
	}
	if err := entry.Lend(tx.View, end); err != nil {
		return err
	}
	_, err = Admit(tx, entry)
	return err
}

// termsIfApproved returns the role and the end that an application brings if it is approved now.
func termsIfApproved(application *store.Request, tree *facts.Tree, now store.Instant) (roleID store.ID, end store.Instant) {
	roleID = application.RoleID
	if tree.Role(roleID) == nil && application.Route == store.ByInviteLink { // The link's role has been deleted.
		roleID = tree.BuiltIn(authz.GuestPosition).ID
	}
	end = application.MembershipExpiresAt
	if end != 0 { // A link gives a length of time, which starts at approval.
		end += now - application.CreatedAt
	}
	return roleID, end
}

// requireNotLapsed refuses a request if a membership of the actor's, there or above,
// has expired. The sweep cancels such a request, but may not have run yet.
func requireNotLapsed(v *engine.View, actor *facts.Actor, request *store.Request) error {
	for _, lapsed := range actor.Lapsed(request.RootID, v.Now()) {
		if request.Within(lapsed.CommunityID) {
			return fault.New(fault.RequestClosed, "This request ended with the membership above it. Make a new one.")
		}
	}
	return nil
}
