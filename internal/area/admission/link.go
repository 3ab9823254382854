package admission

import (
	"cmp"
	"context"
	"slices"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/base/phrase"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const maxLinkBatch = 1000

// LinkInput is the terms of a link.
type LinkInput struct {
	CommunityID store.ID
	// TemplateID names a template that fills in what is left out.
	TemplateID store.ID
	// RoleID defaults to the settings' default role.
	RoleID                     store.ID
	MaxUses, MembershipSeconds *int
	ExpiresAt                  store.Instant
	Note                       *string
}

// A NewLink is a link with its code, which is shown this once.
type NewLink struct {
	Link      *store.InviteLink
	Code, URL string
}

// CreateLinks makes count links on the same terms. It needs COMMUNITY_INVITE and
// the right to hand out the role. Terms beyond the settings' limits are BAD_USER_INPUT.
func (s *Service) CreateLinks(ctx context.Context, in LinkInput, count int) ([]*NewLink, error) {
	return write.Change(ctx, s.Writer.InRoot(in.CommunityID), func(tx *write.Tx) ([]*NewLink, error) {
		caller, err := decide.Ask(tx.View).In(in.CommunityID).Require(authz.Invite)
		switch {
		case err != nil:
			return nil, err
		case count < 1:
			return nil, fault.Input("count", "count must be at least 1.")
		case count > maxLinkBatch:
			return nil, fault.Limit("count", "At most %d links are made at once. Make the rest afterwards.", maxLinkBatch)
		}
		terms, err := newLink(tx, caller, in)
		if err != nil {
			return nil, err
		}
		made := make([]*NewLink, count)
		rows := make([]*store.InviteLink, count)
		for i := range made {
			link := *terms
			code, hash := secret.New("")
			link.Hash = hash
			link.ID = store.NewID()
			rows[i] = &link
			made[i] = &NewLink{Link: &link, Code: code, URL: s.PublicURL + "/invite/" + code}
			tx.Emit(LinkCreated, caller.Place.Location(), "", store.Data{
				"linkID": link.ID, "roleID": link.RoleID, "maxUses": link.MaxUses, "expiresAt": link.ExpiresAt,
			})
		}
		return made, tx.DB().Create(rows).Error
	})
}

func newLink(tx *write.Tx, caller *decide.Standing, in LinkInput) (*store.InviteLink, error) {
	if in.TemplateID != "" {
		if err := in.fillFromTemplate(tx); err != nil {
			return nil, err
		}
	}
	g := caller.Place.Tree.Gate(in.CommunityID)
	f := &form{v: tx.View, gate: g}
	link := &store.InviteLink{
		CommunityID: in.CommunityID, RoleID: cmp.Or(in.RoleID, g.DefaultRole().ID), NamesRole: in.RoleID != "",
		MaxUses: in.MaxUses, MembershipSeconds: in.MembershipSeconds, ExpiresAt: in.ExpiresAt, Note: f.note(in.Note),
		CreatorID: caller.Actor.ID, CreatedAsAdmin: caller.Admin, CreatedAt: tx.Now(),
	}
	f.linkTerms(caller, link.RoleID, in.MaxUses, in.MembershipSeconds)
	f.Fail(tx.RequireFuture("expiresAt", in.ExpiresAt))
	f.Fail(withinLimits(link, g.Settings.Invites))
	if f.Err != nil {
		return nil, f.Err
	}
	// If the link's role holds a power that its creator has only for a while, the link expires with that.
	var err error
	link.ExpiresAt, err = ceiling.Lend(tx.View, caller, linkRole(g, link), nil, link.ExpiresAt)
	return link, err
}

func (f *form) note(typed *string) *string {
	return nullable.Text(f.Optional("note", *cmp.Or(typed, new("")), validation.MaxMessage))
}

// linkTerms checks what links and their templates share.
func (f *form) linkTerms(caller *decide.Standing, role store.ID, maxUses, membershipSeconds *int) {
	f.role("roleID", role)
	if f.Err == nil && role != "" {
		f.Fail(ceiling.MayGive(f.v, caller, f.gate.Role(role)))
	}
	f.positive("maxUses", maxUses)
	f.positive("membershipSeconds", membershipSeconds)
}

func withinLimits(link *store.InviteLink, s store.InviteSettings) error {
	switch {
	case !s.Enabled:
		return fault.Input("communityID", "Invite links are switched off here. An admin can switch them on in the admission settings.")
	case len(s.AllowedRoleIDs) > 0 && !slices.Contains(s.AllowedRoleIDs, link.RoleID):
		return fault.Input("roleID", "The settings do not let links give that role. Choose one that they allow.")
	case s.MaxUses != nil && (link.MaxUses == nil || *link.MaxUses > *s.MaxUses):
		return fault.Input("maxUses", "The settings let a link have at most %d uses. Give a number within that.", *s.MaxUses)
	case s.MaxDurationSeconds != nil && link.ExpiresAt.Outlasts(link.CreatedAt.Add(verdict.Seconds(*s.MaxDurationSeconds))):
		return fault.Input("expiresAt", "The settings let a link last at most %s. Give an end within that.", phrase.Span(verdict.Seconds(*s.MaxDurationSeconds)))
	case !slices.Contains(s.Types, link.Type()) && (link.ExpiresAt == 0 || !slices.Contains(s.Types, store.TimedLink)):
		return fault.Input("maxUses", "That would be a link %s, and the settings allow only links %s. Change its uses or its end.", sortsOfLink(link.Type()), sortsOfLink(s.Types...))
	}
	return nil
}

// sortsOfLink finishes a phrase that begins "links".
func sortsOfLink(types ...store.LinkType) string {
	words := map[store.LinkType]string{
		store.OneTimeLink: "for one person", store.LimitedLink: "for a set number of people",
		store.TimedLink: "for a set time", store.PermanentLink: "with no limit",
	}
	var sorts []string
	for _, t := range types {
		sorts = append(sorts, words[t])
	}
	return strings.Join(sorts, " or ")
}

// requireInviter requires COMMUNITY_INVITE in the community of a link or a template.
// To a caller who could not list that thing, it is NOT_FOUND.
func requireInviter(tx *write.Tx, community store.ID, thing string) (*decide.Standing, error) {
	caller, err := fault.Optional(decide.Ask(tx.View).In(community).Standing())
	if err != nil {
		return nil, err
	}
	if caller == nil || !caller.Can(authz.Invite) && !caller.Can(authz.Update) {
		return nil, fault.Missing(thing)
	}
	return caller, caller.Require(authz.Invite)
}

// RevokeLink ends a link for good. It needs COMMUNITY_INVITE. Repeating it changes nothing.
func (s *Service) RevokeLink(ctx context.Context, id store.ID) (*store.InviteLink, error) {
	return write.Change(ctx, s.Writer.InRootOf("invite_links", "community_id", id), func(tx *write.Tx) (*store.InviteLink, error) {
		link, err := store.Find[store.InviteLink](tx.DB(), id)
		if err != nil {
			return nil, err
		}
		if link == nil {
			return nil, fault.Missing("link")
		}
		caller, err := requireInviter(tx, link.CommunityID, "link")
		if err != nil || link.IsRevoked() {
			return link, err
		}
		link.RevokedAt = tx.Now()
		tx.Emit(LinkRevoked, caller.Place.Location(), "", store.Data{"linkID": link.ID})
		return link, store.Update(tx.DB(), link)
	})
}
