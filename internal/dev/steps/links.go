package steps

import "github.com/kith-server/kith/internal/dev/kithtest"

// CreateLink creates an invite link, with any more fields of the input.
func CreateLink(actor *kithtest.Actor, community string, terms ...kithtest.V) kithtest.Result {
	actor.World.T.Helper()
	return actor.Mutate("createInviteLink", "CreateInviteLinkInput", kithtest.With(kithtest.V{"communityID": community}, kithtest.With(terms...)),
		"{ code url link { id type maxUses expiresAt membershipSeconds note role { name } } }")
}

// NewLink is CreateLink, and returns the code.
func NewLink(actor *kithtest.Actor, community string, terms ...kithtest.V) string {
	actor.World.T.Helper()
	return CreateLink(actor, community, terms...).Str("it.code")
}

// PreviewLink reads what an invite link offers, without using it.
func PreviewLink(by *kithtest.Actor, code string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(kithtest.Query(`it: inviteLink(code: %q) { usable status note role { name } requiresApproval membershipSeconds
		community { displayName rulesToAccept { id } applicationForm { id } myMembershipStatus } }`, code))
}

// Redeem uses an invite link, accepting the given rules.
func Redeem(actor *kithtest.Actor, code string, rules ...string) kithtest.Result {
	actor.World.T.Helper()
	return actor.Do(`mutation($code: String!, $rules: [ID!]) { it: redeemInviteLink(code: $code, acceptRules: $rules) {
		membership { id route expiresAt external roles { name } } application { id } } }`, kithtest.V{"code": code, "rules": rules})
}

// RevokeLink revokes the invite link with an ID.
func RevokeLink(by *kithtest.Actor, id string) kithtest.Result {
	by.World.T.Helper()
	return by.Do(kithtest.Mutation("it: revokeInviteLink(id: %q) { status isRevoked }", id))
}

// SaveTemplate saves the terms of an invite link as a template.
func SaveTemplate(by *kithtest.Actor, community string, terms kithtest.V) kithtest.Result {
	by.World.T.Helper()
	return by.Mutate("saveInviteLinkTemplate", "InviteLinkTemplateInput", kithtest.With(kithtest.V{"communityID": community}, terms), "{ id }")
}
