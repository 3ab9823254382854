package app

import (
	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/store"
)

// takingPart are the events that confirm their actor's membership, if another has
// made it. None may follow from looking, declining, leaving or giving up a role.
var takingPart = []store.EventType{
	posts.Created, posts.Deleted, resources.Attached,
	membership.Joined, membership.RulesAccepted, membership.RulesPublished, membership.FormChanged, membership.InvitationResent,
	consent.Opened, consent.Accepted,
	community.Created, community.Updated, community.PreferenceChanged,
	roles.Assigned, roles.Banned, roles.Created, roles.Updated, roles.PolicyCreated, roles.PolicyUpdated,
	admission.SettingsChanged, admission.ListChanged, admission.DomainSaved, admission.LinkCreated, admission.LinkUsed, admission.Extended,
}

func (a *App) wireParticipation() error {
	a.Engine.ReactToAll(membership.Confirm, takingPart...)
	return nil
}
