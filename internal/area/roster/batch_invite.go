package roster

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// invitee returns how an invitation names the row's person: by their account if the caller may know it, and else by address.
func (s *seat) invitee() string { return cmp.Or(string(s.UserID), s.who.typed) }

// inviteTheRest invites those who owe rules, and outsiders. An invitation gives one role, so a
// later run gives them any others. Nobody is asked again who has declined a list's invitation.
func (b *batch) inviteTheRest() error {
	if err := b.passOverAsked(); err != nil {
		return err
	}
	type terms struct {
		caller *decide.Standing
		role   *store.Role
		end    store.Instant
	}
	var order []terms
	alike := map[terms][]*seat{}
	room := membership.MaxInvitees - b.report.Invited
	for _, s := range b.unsettled() {
		switch err := s.skipIfRefused(s.mayInvite(b.tx.View)); {
		case err != nil:
			return err
		case s.Result != "":
		case s.invitee() == "":
			s.skip("no member here has its external ID, and it has no address to invite")
		case room <= 0 && !b.tx.Caller().Operates():
			s.skip(fmt.Sprintf("one run invites at most %d people; run the list again for the rest", membership.MaxInvitees))
		default:
			room--
			t := terms{s.caller, s.rolesOfNewcomer()[0], s.expiresAt}
			if alike[t] == nil {
				order = append(order, t)
			}
			alike[t] = append(alike[t], s)
		}
	}
	for _, t := range order {
		in := membership.InviteInput{RoleID: t.role.ID, MembershipExpiresAt: t.end}
		if err := b.invite(t.caller, in, alike[t]); err != nil {
			return err
		}
	}
	return nil
}

func (b *batch) invite(caller *decide.Standing, in membership.InviteInput, seats []*seat) error {
	var outdated []store.ID
	for _, s := range seats {
		in.Invitees = append(in.Invitees, s.invitee())
		if s.outdated != "" {
			outdated = append(outdated, s.outdated)
		}
	}
	if len(outdated) > 0 {
		if err := consent.CancelAll(b.tx, b.tx.DB().Where(store.In("id", outdated))); err != nil {
			return err
		}
	}
	results, err := membership.InviteListed(b.tx, caller, in)
	if err != nil {
		return seats[0].undo(err)
	}
	for i, s := range seats {
		switch results[i].Outcome {
		case membership.Invited:
			s.Result = invited
		case membership.InviteeBanned:
			s.skip("they are banned here")
		case membership.Invalid:
			s.skip(*results[i].Problem)
		default:
			s.Result = unchanged
		}
	}
	return nil
}

// passOverAsked settles the rows of those who have an invitation open, or have declined one from a list.
func (b *batch) passOverAsked() error {
	seats := b.unsettled()
	if len(seats) == 0 {
		return nil
	}
	var users, communities []store.ID
	var addresses []store.Key
	for _, s := range seats {
		users, communities, addresses = append(users, s.UserID), append(communities, s.community), append(addresses, s.who.address)
	}
	asked, err := store.All[store.Request](b.tx.DB().Where(store.In("community_id", slices.Compact(communities))).Where("kind = ?", store.Invitation).
		Where("(? OR ?)", store.In("contributor_id", users), store.In("address", addresses)).
		Where("(? OR state = ? AND route = ?)", store.WithStatus(store.Open, b.tx.Now()), store.Denied, store.ByImport))
	for _, request := range asked {
		for _, s := range seats {
			theirs := request.Address != "" && request.Address == s.who.address || request.ContributorID != "" && request.ContributorID == s.UserID
			switch {
			case !theirs || request.CommunityID != s.community:
			case s.supersedes(b.tx.View, request):
				s.outdated = request.ID
			default:
				s.Result = unchanged
			}
		}
	}
	return err
}

// supersedes reports whether a request is an earlier list's open invitation, and the row names another role or end.
func (s *seat) supersedes(v *engine.View, request *store.Request) bool {
	if request.Route != store.ByImport || request.StatusAt(v.Now()) != store.Open {
		return false
	}
	// An end that was cut to its giver's would be cut alike again. A refusal is for the invitation to report.
	role := s.rolesOfNewcomer()[0]
	end, err := ceiling.Lend(v, s.caller, role, nil, s.expiresAt)
	return len(s.wanted) > 0 && request.RoleID != role.ID || s.expiresAt != 0 && (err != nil || request.MembershipExpiresAt != end)
}
