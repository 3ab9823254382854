package admission

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/addressfile"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/write"
)

// A BulkInvitation is what became of a list of invitees.
type BulkInvitation struct {
	Results    []*membership.InviteResult
	Duplicates int
	Skipped    []addressfile.Skipped
	Warnings   []string
}

// Invite is membership's Invite, with the invitees read from a source. It needs
// COMMUNITY_INVITE, and invites nobody if there are more than one call may invite.
func (s *Service) Invite(ctx context.Context, in membership.InviteInput, source Source, dryRun bool) (*BulkInvitation, error) {
	list, err := s.readSource(ctx, in.CommunityID, authz.Invite, source)
	if err != nil {
		return nil, err
	}
	if n := len(list.Addresses); n > membership.MaxInvitees {
		return nil, fault.Limit(source.field(), "The list has %d addresses, and at most %d are invited at once. Split it, or add it to the email list.",
			n, membership.MaxInvitees)
	}
	in.Invitees = make([]string, len(list.Addresses))
	for i, a := range list.Addresses {
		in.Invitees[i] = a.Typed
	}
	if dryRun {
		ctx = write.DryRun(ctx)
	}
	results, err := s.Memberships.Invite(ctx, in)
	if err != nil {
		return nil, err
	}
	for _, result := range results {
		if dryRun && result.Outcome == membership.Invited {
			result.Request = nil // It was rolled back.
		}
	}
	return &BulkInvitation{Results: results, Duplicates: list.Repeated, Skipped: list.Skipped, Warnings: list.Warnings}, nil
}
