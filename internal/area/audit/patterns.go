package audit

import "github.com/kith-server/kith/internal/store"

// A wording returns the pattern of an event's sentence. Only the blanks, which [fill]
// knows, bring in names: a pattern itself never holds anything that someone typed.
type wording func(*store.Event) string

func always(pattern string) wording { return func(*store.Event) string { return pattern } }

// either chooses by a flag in the event's data.
func either(flag, ifSet, otherwise string) wording {
	return func(e *store.Event) string {
		if value[bool](e.Details, flag) {
			return ifSet
		}
		return otherwise
	}
}

// wordings has every type of event. They are given by name, since some belong to areas that come after this one.
var wordings = map[store.EventType]wording{
	"community.created":                 communityCreated,
	"community.updated":                 communityUpdated,
	"community.deleted":                 always("{actor} deleted {the place}"),
	"community.discoverability_changed": discoverabilityChanged,
	"preference.changed":                preferenceChanged,
	"rules.published":                   rulesPublished,
	"rules.accepted":                    rulesAccepted,
	"form.changed":                      formChanged,

	"member.joined":        memberJoined,
	"member.left":          memberLeft,
	"member.confirmed":     always("{subject} took part in {place} for the first time since being added"),
	"member.combined":      always("The two memberships of {subject} in {place} became one, when their accounts were merged"),
	"member.backdated":     memberBackdated,
	"member.banned":        memberBanned,
	"member.unbanned":      always("{actor} lifted the ban on {subject} in {place}"),
	"member.variables_set": always("{actor} changed the policy variables of {subject} in {place}"),
	"member.extended":      memberExtended,
	"member.rescheduled":   memberRescheduled,
	"member.visited":       always("{subject} was active in {place}"),
	"member.warned":        memberWarned,
	"member.restricted":    always("{subject} became read-only in {place}"),
	"member.review_due":    always("The membership of {subject} in {place} came up for review"),

	"request.opened":    requestOpened,
	"request.resent":    requestAnswered("sent a reminder of", "was sent again"),
	"request.accepted":  requestAccepted,
	"request.denied":    requestAnswered("declined", "was declined"),
	"request.cancelled": requestAnswered("cancelled", "was cancelled"),
	"request.expired":   requestExpired,

	"role.assigned":  roleAssigned,
	"role.removed":   roleRemoved,
	"role.expired":   always("{subject} came to the end of {role} in {place}"),
	"role.created":   always("{actor} created the role {new name}"),
	"role.updated":   revised("role", roleParts),
	"role.deleted":   always("{actor} deleted the role {old name}"),
	"policy.created": always("{actor} created the policy {new name} in {place}"),
	"policy.updated": revised("policy", policyParts),
	"policy.deleted": always("{actor} deleted the policy {old name} in {place}"),
	"policy.expired": always("The policy {old name} in {place} expired"),

	"admission.changed":      admissionChanged,
	"admission.list_changed": listChanged,
	"domain.saved":           domainSaved,
	"domain.verified":        domainVerified,
	"domain.lapsed":          always("{domain} lost its proof in {place}"),
	"domain.removed":         always("{actor} removed {domain} from {place}"),
	"link.created":           linkCreated,
	"link.used":              always("{subject} used an invite link to {place}"),
	"link.revoked":           always("{actor} revoked an invite link to {place}"),
	"link.template_saved":    always("{actor} saved {template} in {place}"),
	"link.template_deleted":  always("{actor} deleted {template} in {place}"),

	"pass_type.created":   always("{actor} added {pass type} in {place}, which gives {role}"),
	"pass_type.updated":   always("{actor} changed {pass type} in {place}"),
	"pass_type.deleted":   always("{actor} deleted {pass type} in {place}"),
	"pass.issued":         passChanged("{actor} issued {pass} to {subject} in {place}"),
	"pass.renewed":        passChanged("{actor} let {subject} keep {pass} in {place}"),
	"pass.ended":          passEnded,
	"payment.changed":     paymentChanged,
	"payment.stopped":     always("The subscription of {subject} to {pass} in {place} is to be cancelled"),
	"stripe.connected":    always("{actor} connected a Stripe account to {place}"),
	"stripe.disconnected": always("{actor} disconnected the Stripe account of {place}"),
	"stripe.refusing":     always("Stripe began to refuse the calls of {place}"),

	"connection.created":        always("{actor} added a connection to sign in to {place}"),
	"connection.updated":        always("{actor} changed the draft of a connection of {place}"),
	"connection.submitted":      always("{actor} asked for a connection of {place} to be approved"),
	"connection.declined":       always("{actor} declined a connection of {place}"),
	"connection.activated":      either("approved", "{actor} approved new settings for a connection of {place}", "{actor} switched on new settings for a connection of {place}"),
	"connection.enforced":       either("enforced", "{actor} enforced a connection of {place}", "{actor} stopped enforcing a connection of {place}"),
	"connection.bypassed":       always("{subject} signed in by a mailed link, as an Owner of {place}, although its connection is enforced"),
	"connection.deleted":        always("{actor} removed a connection of {place}"),
	"directory.deactivated":     always("{actor} deactivated {subject} in the directory of {place}"),
	"directory.reactivated":     always("{actor} reactivated {subject} in the directory of {place}"),
	"directory.group_withdrawn": always("{actor} withdrew a group in the directory of {place} from a type of pass"),

	"post.created":      postCreated,
	"post.deleted":      postDeleted,
	"resource.attached": always("{actor} added {resource} to {place}"),
	"resource.detached": always("{actor} removed {resource} from {place}"),
	"bot.activated":     always("{subject} was switched on in {place}, where its rules are met"),
	"bot.deactivated":   botDeactivated,

	"webhook.created":        always("{actor} added {webhook} in {place}"),
	"webhook.updated":        always("{actor} changed {webhook} in {place}"),
	"webhook.rotated":        always("{actor} replaced the secret of {webhook} in {place}"),
	"webhook.paused":         always("{webhook} in {place} was paused, because its creator may no longer manage it"),
	"webhook.paused_by_hand": always("{actor} paused {webhook} in {place}"),
	"webhook.adopted":        always("{actor} adopted {webhook} in {place}"),
	"webhook.stopped":        always("{webhook} in {place} was stopped, because its receiver said that it is gone"),
	"webhook.resumed":        always("{actor} resumed {webhook} in {place}"),
	"webhook.deleted":        always("{actor} deleted {webhook} in {place}"),

	"service.created":     always("{actor} created {subject}"),
	"service.token_added": always("{actor} made a new token for {subject}"),
	"service.deleted":     always("{actor} deleted {subject}"),

	// These happen in no community, so no audit log lists them.
	"user.created":            always("The account of {subject} was created"),
	"user.updated":            always("The account of {subject} was changed"),
	"user.deleted":            always("An account was deleted"),
	"user.suspended":          always("{actor} suspended {subject}"),
	"user.restored":           always("{actor} restored {subject}"),
	"user.merged":             always("{actor} merged another account into that of {subject}"),
	"user.bot_removed":        always("A bot of {subject} went to another owner"),
	"user.address_changed":    always("The address of {subject} changed"),
	"user.bans_changed":       always("The bans that follow {subject} changed"),
	"user.passes_changed":     always("The passes of {subject} changed"),
	"user.directory_changed":  always("What a directory says of {subject} changed"),
	"user.wallet_linked":      always("{subject} linked a wallet"),
	"user.wallet_unlinked":    always("{subject} unlinked a wallet"),
	"user.bot_added":          always("{subject} became the owner of a new bot"),
	"user.bot_updated":        always("{actor} changed the bot {subject}"),
	"user.bot_rescheduled":    always("Kith worked out again where {subject} is switched on"),
	"user.bot_told":           always("{subject} was sent an event"),
	"token.created":           always("A token of {subject} was created"),
	"token.revoked":           always("A token of {subject} was revoked"),
	"feed.delivered":          always("Kith delivered notifications"),
	"feed.topic_changed":      always("{subject} changed what they are notified of"),
	"resource.created":        always("{actor} created a resource"),
	"resource.updated":        always("{actor} changed a resource"),
	"resource.deleted":        always("{actor} deleted a resource"),
	"resource.access_changed": always("{actor} changed the access of {subject} to a resource"),
}

// HasSentence reports whether a type of event has a sentence of its own.
func HasSentence(t store.EventType) bool { return wordings[t] != nil }

func patternOf(event *store.Event) string {
	if !HasSentence(event.Type) { // A later release wrote it, as happens while replicas are upgraded one by one.
		return "{actor} made a change in {place}"
	}
	return wordings[event.Type](event)
}
