package app

import (
	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/audit"
	"github.com/kith-server/kith/internal/area/bans"
	"github.com/kith-server/kith/internal/area/community"
	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/directory"
	"github.com/kith-server/kith/internal/area/feed"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/area/payments"
	"github.com/kith-server/kith/internal/area/policies"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/area/resources"
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/area/services"
	"github.com/kith-server/kith/internal/area/webhooks"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// reactions is the one table of what follows an event, inside the write that emits it.
func (a *App) reactions() write.Reactions {
	return write.Reactions{
		IsExternal: admission.IsExternal,
		Each: []write.Each{
			{Run: a.Identity.NoteFormerAddress, On: events(identity.AddressChanged, identity.UserDeleted, identity.UserUpdated)},
			{Run: a.Identity.NoteNewAddress, On: events(identity.AddressChanged)},
			{Run: directory.Claim, On: events(identity.AddressChanged)},
			{Run: passes.Claim, On: events(identity.AddressChanged)},
			{Run: admission.FollowAddress, On: events(identity.AddressChanged)},
			{Run: admission.SpareNewOwner, On: events(roles.Assigned)},
			{Run: services.FollowRoot, On: events(community.Deleted)},
			{Run: connections.FollowNewAdmin, On: events(identity.UserUpdated)},
			{Run: directory.NoteClaimed, On: events(identity.TokenCreated)},
			{Run: directory.FollowType, On: events(passes.TypeUpdated)},
			{Run: directory.FollowDeletion, On: events(community.Deleted)},
			{Run: membership.FollowDeletedOrganization, On: events(community.Deleted)},
			{Run: membership.QueueOrganizationReview, On: events(community.PreferenceChanged, roles.Removed, roles.Expired)},
			{Run: payments.StopInDeleted, On: events(community.Deleted)},
			{Run: payments.CloseInArchived, On: events(community.Updated)},
			{Run: payments.StopForSuspended, On: events(identity.UserSuspended)},
			{Run: payments.FollowBans, On: events(bans.Followed)},
			{Run: membership.WithdrawSentBy, On: events(identity.UserSuspended, services.Deleted)},
			{Run: webhooks.FollowService, On: events(services.Deleted)},
			{Run: webhooks.KeepExternalID, On: events(identity.UserDeleted)},
			{Run: admission.LiftOnExtension, On: events(admission.Extended)},
			{Run: admission.NoteActivity, On: events(posts.Created)},
			{Run: audit.KeepName, On: audit.Naming()},
			{Run: audit.FollowResource, On: events(resources.Updated)},
			{Run: a.Feed.TellOfReminder, On: events(admission.Warned, admission.Restricted, admission.ReviewDue)},
			{Run: a.Feed.TellOfLapsedProof, On: events(admission.DomainLapsed)},
			{Run: a.Feed.TellOfPass, On: events(passes.Issued)},
			{Run: a.Feed.TellOfPayment, On: events(payments.Changed)},
			{Run: a.Feed.TellOfStripeRefusing, On: events(payments.Refusing)},
			{Run: a.Feed.TellOfConnection, On: events(connections.Submitted, connections.Activated, connections.Declined, connections.Bypassed)},
			{Run: a.Webhooks.QueueDispatch, On: store.EventTypes()},
			{Run: a.SignIn.TellFormerAddress, On: events(identity.AddressChanged)},
		},
		Together: []write.Together{
			{Run: admission.ResumeRestrictions, On: events(membership.Joined, membership.Combined, roles.Assigned, admission.Rescheduled)},
			{Run: membership.FollowPasses, On: changeWhatPassesAdd},
			{Run: directory.LinkThoseWhoCame, On: events(membership.Joined, membership.Confirmed)},
			{Run: membership.FollowOrganizations, On: events(membership.Left)},
			{Run: payments.StopForThoseOut, On: events(membership.Left, bans.Banned)},
			{Run: admission.NoteDepartures, On: events(membership.Left)},
			{Run: membership.WithdrawInvitations, On: mayTakePowers},
			{Run: a.Bots.FollowRooms, On: store.EventTypes()},
			{Run: resources.ReviewTrees, On: store.EventTypes()},
			{Run: a.Feed.TellConcerned, On: concernSomeone},
			{Run: a.Feed.Announce, On: feed.Announced},
			{Run: admission.ResumeEnrolment, On: events(consent.Cancelled, consent.Expired)},
			{Run: membership.Confirm, On: takingPart},
		},
	}
}

func events(types ...store.EventType) []store.EventType { return types }

// mayTakePowers are the events after which someone may no longer stand behind an invitation that they sent.
var mayTakePowers = events(
	membership.Left, membership.Combined,
	roles.Assigned, roles.Removed, roles.Expired, roles.Updated, roles.Deleted,
	policies.Created, policies.Updated, policies.Deleted, policies.Expired, policies.VariablesSet,
	bans.Banned,
)

// changeWhatPassesAdd are the events after which a member's passes may give more than they did.
var changeWhatPassesAdd = events(
	membership.Joined, membership.Confirmed, membership.Combined, membership.Rescheduled, roles.Assigned, roles.Removed,
)

// concernSomeone are the events that somebody is told of without opting in.
var concernSomeone = events(
	consent.Opened, consent.Accepted, consent.Denied, consent.Cancelled,
	membership.InvitationResent, membership.Joined, membership.Left,
	resources.Attached, resources.Detached, identity.AddressChanged,
)

// takingPart are the events that confirm their actor's membership, if another has
// made it. None may follow from looking, declining, leaving or giving up a role.
var takingPart = events(
	posts.Created, posts.Deleted, resources.Attached,
	membership.Joined, membership.RulesAccepted, membership.RulesPublished, membership.FormChanged, membership.InvitationResent,
	consent.Opened, consent.Accepted,
	community.Created, community.Updated, community.PreferenceChanged,
	roles.Assigned, bans.Banned, roles.Created, roles.Updated, policies.Created, policies.Updated,
	admission.SettingsChanged, admission.ListChanged, admission.DomainSaved, admission.LinkCreated, admission.LinkUsed, admission.Extended,
)
