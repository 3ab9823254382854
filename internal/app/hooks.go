package app

import (
	"maps"

	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/attempts"
	"github.com/kith-server/kith/internal/area/bans"
	"github.com/kith-server/kith/internal/area/bots"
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
	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/area/wallets"
	"github.com/kith-server/kith/internal/area/webhooks"
	"github.com/kith-server/kith/internal/store"
)

// wireHooks lets an area take part in a change of one that lies below it. That
// is for when a reaction will not do: the hook may refuse the change, or there is no event.
func (a *App) wireHooks() {
	// Deleting a user runs these, in this order.
	a.Identity.Erasers = []identity.Eraser{
		membership.EraseUser, resources.EraseUser, feed.EraseUser,
		policies.EraseUser, bans.EraseUser, admission.EraseUser, bots.EraseUser, signin.EraseUser,
		payments.EraseUser, passes.EraseUser, wallets.EraseUser, directory.EraseUser, attempts.EraseUser,
	}
	// Merging one user into another runs these, in this order, and then the erasers.
	a.Identity.Mergers = []identity.Merger{
		bans.MergeUser, membership.MergeUser, consent.MergeUser, posts.MergeUser, policies.MergeUser, admission.MergeUser,
		resources.MergeUser, feed.MergeUser, webhooks.MergeUser, bots.MergeUser, signin.MergeUser,
		payments.MergeUser, passes.MergeUser, wallets.MergeUser, directory.MergeUser,
	}
	// Each reaction to a newly proved address has one of these, for when users are made by the hundred.
	a.Identity.Awaiters = []identity.Awaiter{
		identity.AwaitedByFollowers, admission.AwaitedByDomains, consent.AwaitedByInvitations, passes.AwaitedByPasses, directory.AwaitedByDirectories,
	}
	// These hold something against a person, which a new account must not shed.
	a.Identity.Followers = []identity.Follower{bans.Follower(), admission.RestrictionFollower()}
	if a.Outbox.Enabled() {
		a.Identity.AskForProof = a.SignIn.AskForProof
	}
	a.Requests.Kinds = map[store.RequestKind]consent.Kind{
		store.Application: membership.ApplicationKind, store.Invitation: membership.InvitationKind,
		store.ResourceOffer: resources.OfferKind, store.ResourceAsk: resources.AskKind,
	}
	a.Passes.Sources[store.FromStripe] = a.Payments
	a.Passes.Sources[store.FromDirectory] = a.Directory
	maps.Insert(a.Passes.Sources, a.Wallets.Sources)
	a.Passes.GuardDeletion = payments.GuardType

	a.Roles.GuardDeletion = admission.GuardRole
	a.Admission.TellOfOrphans = a.Feed.TellOfOrphanedLinks
	a.Posts.Excuse = a.Bots.SpendNotice
	a.Webhooks.Bots = bots.WebhookSource{}
}
