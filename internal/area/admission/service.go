package admission

import (
	"context"
	"slices"

	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/dnsproof"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/delivery/outbox"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of the settings. Those of a domain have its domainID, and those of a link its linkID.
var (
	// SettingsChanged has the fields that changed.
	SettingsChanged = store.DefineEvent("admission.changed", store.ChangesRules)
	// ListChanged has how many addresses were added or removed.
	ListChanged     = store.DefineEvent("admission.list_changed", store.ChangesRules)
	DomainSaved     = store.DefineEvent("domain.saved", store.ChangesRules)
	DomainRemoved   = store.DefineEvent("domain.removed", store.ChangesRules)
	DomainVerified  = store.DefineEvent("domain.verified", store.ChangesRules)
	DomainLapsed    = store.DefineEvent("domain.lapsed", store.ChangesRules)
	LinkCreated     = store.DefineEvent("link.created", store.ChangesNothing)
	LinkRevoked     = store.DefineEvent("link.revoked", store.ChangesNothing)
	LinkUsed        = store.DefineEvent("link.used", store.ChangesNothing)
	TemplateSaved   = store.DefineEvent("link.template_saved", store.ChangesNothing)
	TemplateDeleted = store.DefineEvent("link.template_deleted", store.ChangesNothing)
)

// The events of a membership's times. Their subject is the member.
var (
	Extended = store.DefineEvent("member.extended", store.ChangesSubject)
	// Rescheduled follows a change of the cleanup rules.
	Rescheduled = membership.Rescheduled
	// Visited is recorded only while a cleanup rule asks about inactivity.
	Visited = store.DefineEvent("member.visited", store.ChangesSubject)
	// Warned has what is to end (MEMBERSHIP, WRITE_ACCESS or ROLE), and endsAt.
	Warned     = store.DefineEvent("member.warned", store.ChangesNothing)
	Restricted = store.DefineEvent("member.restricted", store.ChangesSubject)
	ReviewDue  = store.DefineEvent("member.review_due", store.ChangesNothing)
)

// Parts are what the service builds on.
type Parts struct {
	Writer      *write.Writer
	Memberships *membership.Service
	Outbox      *outbox.Outbox
	Resolver    *dnsproof.Resolver
	PublicURL   string
}

// A Service manages admission.
type Service struct {
	Parts
	// TellOfOrphans is told how many links of a community have newly been orphaned. It is set at start-up.
	TellOfOrphans func(tx *write.Tx, community store.ID, count int64) error

	// parsing is a semaphore, with one slot for each file that may be read at once.
	parsing chan struct{}
}

// New returns the service.
func New(parts Parts) *Service {
	return &Service{Parts: parts, parsing: make(chan struct{}, maxParses)}
}

// firstID sorts before every ID, so a chore that goes on after it starts from the beginning.
const firstID store.ID = "0"

// An edit is one change to whom a community admits.
type edit struct {
	tx     *write.Tx
	caller *decide.Standing
	// gate is as it was before. The change goes into row, or into other tables.
	gate    *verdict.Gate
	row     store.Admission
	changed bool
	// onlyUnlists says that the edit only takes addresses off the list.
	onlyUnlists bool
}

func (e *edit) emit(t store.EventType, data store.Data) {
	e.changed = true
	e.tx.Emit(t, e.caller.Place.Location(), "", data)
}

// edit runs a change for a holder of UPDATE. Any change may decide who gets one
// of the roles that the settings name, so the ceiling applies to all of them.
func (s *Service) edit(ctx context.Context, community store.ID, change func(*edit) error) error {
	return s.Writer.Write(ctx, func(tx *write.Tx) error {
		caller, err := decide.Ask(tx.View).In(community).Require(authz.Update)
		if err != nil {
			return err
		}
		e := &edit{tx: tx, caller: caller, gate: caller.Place.Tree.Gate(community)}
		// The chores note their progress in this row and emit no event, so the cached copy may be behind.
		row, err := store.First[store.Admission](tx.DB().Where("community_id = ?", community))
		if err != nil {
			return err
		}
		e.row = e.gate.Admission
		if row != nil {
			e.row = *row
		}
		if err := change(e); err != nil || !e.changed {
			return err
		}
		enrols, err := store.Exists(tx.DB().Model(&store.Domain{}).Where("community_id = ? AND auto_join AND proven_by <> ''", community))
		if err != nil {
			return err
		}
		if enrols {
			e.row.EnrolAfter = firstID
		}
		if err := tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(&e.row).Error; err != nil {
			return err
		}
		return e.checkCeiling()
	})
}

// checkAutomaticRole refuses, as a role for a setting or a link to give, Owner and
// one that the tree lacks. An empty ID names no role, and passes.
func checkAutomaticRole(g *verdict.Gate, field string, id store.ID) error {
	if id == "" {
		return nil
	}
	switch role := g.Role(id); {
	case role == nil:
		return fault.Missing("role").With("field", field)
	case role.IsOwner():
		return decide.Forbidden(authz.Grant, "Owner is never handed out by a setting or a link. Choose another role, and assign Owner by hand.")
	}
	return nil
}

// GuardRole refuses the deletion of a role that some admission setting names.
func GuardRole(tx *write.Tx, role *store.Role) error {
	tree, err := tx.Facts.Tree(role.RootID)
	if err != nil {
		return err
	}
	named, err := store.Exists(tx.DB().Model(&store.LinkTemplate{}).Where("role_id = ?", role.ID))
	if err != nil {
		return err
	}
	for _, g := range tree.Gates {
		named = named || slices.Contains(g.Settings.Invites.AllowedRoleIDs, role.ID) ||
			slices.ContainsFunc(g.Gives(), func(r *store.Role) bool { return r.ID == role.ID })
	}
	if !named {
		return nil
	}
	return roles.InUse(role, "an admission setting or a link template")
}
